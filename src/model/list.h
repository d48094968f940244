/* A table of typed cells for people to read: in a spreadsheet, on the clipboard or on paper. Cells are asked
 * for one at a time, so a list costs no memory for its rows. A finished list may be read from any thread. */
#pragma once

#include "scenario.h"

typedef enum {
    TANDEM_LIST_EMPTY,
    TANDEM_LIST_TEXT,
    TANDEM_LIST_NUMBER,
    TANDEM_LIST_DURATION, /* in a spreadsheet, a number of the scenario's time units */
    TANDEM_LIST_TIME,     /* in a spreadsheet, a date if the scenario has a start, else like a duration */
} TandemListKind;

/* What it points to lives as long as the list. */
typedef struct {
    TandemListKind kind;
    const char *text;
    TandemDecimal value;
    const TandemScenario *scenario; /* whose unit and clock a duration or a time is in */
    gboolean is_due;                /* a time at midnight ends its day */
} TandemListCell;

typedef struct {
    const char *title; /* translated */
    const char *unit;  /* of its bare numbers, or NULL */
    int field;         /* tells the cell function which column is meant */
    gboolean numeric;  /* it holds numbers or times, and is aligned to the right */
    gboolean grouping; /* the same throughout a group, whose heading says it too */
} TandemListColumn;

/* Rows that belong together, such as one machine's work. */
typedef struct {
    guint first_row, n_rows;
} TandemListGroup;

typedef TandemListCell (*TandemListCellFunc)(gconstpointer data, guint row, int field);
typedef char *(*TandemListHeadingFunc)(gconstpointer data, guint first_row);

/* Read the fields freely. */
typedef struct {
    const char *title;
    guint n_rows;
    TandemListColumn *columns;
    guint n_columns;
    GArray *groups; /* TandemListGroup: none, or together all rows, in order */

    TandemListCellFunc get_cell;
    TandemListHeadingFunc get_heading; /* set by whoever adds groups */
    gpointer data;
    GDestroyNotify free_data; /* or NULL */
    GStringChunk *texts;
} TandemList;

TandemList *tandem_list_new(const char *title, guint n_rows, TandemListCellFunc get_cell, gpointer data,
                            GDestroyNotify free_data);
void tandem_list_free(TandemList *list);

/* Copies the column's texts. */
void tandem_list_add_column(TandemList *list, TandemListColumn column);

/* Makes a group of the next `n_rows` rows, unless that is 0. */
void tandem_list_add_group(TandemList *list, guint n_rows);

TandemListCell tandem_list_get_cell(const TandemList *list, guint row, guint column);

/* Each of these three is plain text; free it with g_free(). */

/* "Trip 3 · Truck 1 to Northgate · departs Mon 10:35, … · 31 of 33 pallets" */
char *tandem_list_get_heading(const TandemList *list, guint group);

/* The title with the unit, as a spreadsheet needs it: "Processing (min)". */
char *tandem_list_column_get_header(const TandemListColumn *column);

/* As format.h spells it for people: "6.25", "1 h 30 min", "Mon 16:35"; "" if it is empty. */
char *tandem_list_cell_format(TandemListCell cell);

/* The moment that a spreadsheet shows for the cell; NULL unless it is a time with a place in the calendar. */
GDateTime *tandem_list_cell_to_date(TandemListCell cell);

/* "2027-03-22 06:00", with seconds where it has some, and an offset in the hour that a clock change repeats.
 * Free it with g_free(). */
char *tandem_list_date_to_string(GDateTime *date);

/* Empty for NULL or "". */
static inline TandemListCell tandem_list_text(const char *text)
{
    return (TandemListCell){.kind = text && *text ? TANDEM_LIST_TEXT : TANDEM_LIST_EMPTY, .text = text};
}

static inline TandemListCell tandem_list_number(TandemDecimal value)
{
    return (TandemListCell){.kind = TANDEM_LIST_NUMBER, .value = value};
}

static inline TandemListCell tandem_list_duration(const TandemScenario *scenario, TandemDecimal duration)
{
    return (TandemListCell){.kind = TANDEM_LIST_DURATION, .value = duration, .scenario = scenario};
}

static inline TandemListCell tandem_list_time(const TandemScenario *scenario, TandemDecimal time)
{
    return (TandemListCell){.kind = TANDEM_LIST_TIME, .value = time, .scenario = scenario};
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemList, tandem_list_free)
