/* Machines, vehicles and customers, described alike so that one kind of list can edit them all. */
#pragma once

#include "value-entry.h"

#define TANDEM_MAX_PART_VALUES 3

/* Texts are untranslated. */
typedef struct {
    const char *title, *add_label, *remove_label, *search_label;
    const char *add_action; /* in the group "plant" */
    /* The name first. One more is shown beside it; two more, below it. */
    const TandemValueKind *values[TANDEM_MAX_PART_VALUES];
    guint (*count)(const TandemScenario *scenario);
    void (*add)(TandemScenario *scenario);
    /* Returns a sentence on what else the removal changed, or NULL. */
    char *(*remove)(TandemEdit *edit, guint index);
} TandemPartKind;

extern const TandemPartKind tandem_part_machine, tandem_part_vehicle, tandem_part_customer;
