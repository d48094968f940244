/* Walks an XML document in flat memory. It follows no DTD, entity or network address. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;
    const char *value;
} TandemXmlAttribute;

/* Valid during the call that gets it. */
typedef struct {
    const char *name;
    const TandemXmlAttribute *attributes;
    guint n_attributes;
    guint line;
} TandemXmlElement;

/* A handler that returns FALSE has set the error, which ends the walk. */
typedef struct {
    gboolean (*start)(const TandemXmlElement *element, gpointer data, GError **error);
    gboolean (*end)(gpointer data, GError **error);
    void (*text)(guint line, gpointer data); /* anything but blanks between elements */
} TandemXmlHandlers;

/* If the document itself is at fault, the error does not name the place, and `line` is set. */
gboolean tandem_xml_scan(GBytes *bytes, const TandemXmlHandlers *handlers, gpointer data, guint *line,
                         GError **error);
