/* From the cells of a workbook to orders: which sheet, which columns, which notation, and then each row.
 *
 * What the cells leave open becomes a question, and what is wrong with a row becomes its problem; neither is
 * an error, so that a preview can show both. To answer, change the options and read again. */
#pragma once

#include "date-text.h"
#include "header.h"
#include "workbook.h"

/* For each option that is a number: the reader is to find out. */
#define TANDEM_IMPORT_FIND (-2)
/* No column, no header row. */
#define TANDEM_IMPORT_NONE (-1)
/* Of a customer that the plant does not have yet. */
#define TANDEM_NO_ROUND_TRIP (-1)

/* What the user knows better. Pointers are borrowed for the call that reads. */
typedef struct {
    int sheet;
    int header_row; /* counted as a spreadsheet does */
    int columns[TANDEM_N_FIELDS];
    const char *headers[TANDEM_N_FIELDS]; /* a column by its header or its letters; or NULL */
    int bare_columns[TANDEM_N_FIELDS];    /* the columns if there is no header row */

    char decimal_mark; /* or 0 */
    TandemDateOrder date_orders[TANDEM_N_FIELDS];
    int time_units[TANDEM_N_FIELDS]; /* of bare numbers, whatever the header says */
    const char *size_unit;           /* likewise; or NULL */
    gboolean trust_time_unit;        /* the plant's is right for a header whose unit is not known */
    gboolean ignore_size_unit;       /* the header's, if it does not convert to the plant's */

    TandemDecimal processing;       /* of every order, if no column has it; or TANDEM_IMPORT_NONE */
    int customer;                   /* of every order, if no column has it */
    const TandemScenario *existing; /* whose ids are taken; or NULL */
} TandemImportOptions;

/* Leaves everything to the reader. */
TandemImportOptions tandem_import_options_default(void);

typedef struct {
    char *label;
    int value;
} TandemChoice;

typedef enum {
    TANDEM_ASK_SHEET,
    TANDEM_ASK_COLUMN, /* without choices if no column is left that has numbers */
    TANDEM_ASK_DECIMAL_MARK,
    TANDEM_ASK_DATE_ORDER,
    TANDEM_ASK_TIME_UNIT,
    TANDEM_ASK_SIZE_UNIT,
    TANDEM_ASK_CUSTOMER,
    TANDEM_ASK_START, /* without choices: give the plant a start */
} TandemQuestionKind;

typedef struct {
    TandemQuestionKind kind;
    TandemField field;    /* or TANDEM_FIELD_NONE */
    char *text;           /* whole sentences */
    GArray *choices;      /* TandemChoice */
    gboolean lacks_times; /* the options' `processing` answers it too */
} TandemQuestion;

/* `value` is that of one of the question's choices. */
void tandem_question_answer(const TandemQuestion *question, int value, TandemImportOptions *options);

/* The labels of some choices, translated. */
const char *tandem_decimal_mark_get_title(char mark);
const char *tandem_date_order_get_title(TandemDateOrder order);
const char *tandem_time_unit_get_title(TandemTimeUnit unit);

typedef struct {
    char *title; /* its header on one line, or "" */
    TandemHeader header;
    const char *sample; /* the first cell below the header, or NULL if there is none */
} TandemImportColumn;

/* Where a field comes from, and how it is written there. */
typedef struct {
    int column;         /* or TANDEM_IMPORT_NONE */
    int companion;      /* a column with the unit of each amount, or the time of day of each date; or none */
    gboolean undecided; /* a question keeps its cells from being read */
    TandemDurationStyle style;
    gboolean has_unit;                   /* of time, from the header or the options */
    const char *size_unit, *target_unit; /* of a bare size, and what sizes are converted to; or NULL */
    gboolean has_dates;
    TandemDateOrder date_order;
    gboolean date_order_matters;
} TandemImportSource;

typedef enum {
    TANDEM_ROW_ORDER,
    /* Skipped */
    TANDEM_ROW_HEADER,
    TANDEM_ROW_TOTAL,
    TANDEM_ROW_REMARK,
    /* Problems */
    TANDEM_ROW_MISSING,
    TANDEM_ROW_UNREADABLE,
    TANDEM_ROW_OTHER_MARK,
    TANDEM_ROW_OTHER_UNIT,
    TANDEM_ROW_NEGATIVE,
    TANDEM_ROW_TOO_LARGE,
    TANDEM_ROW_FORMULA,
    TANDEM_ROW_SHIFTED,
} TandemRowKind;

typedef struct {
    const TandemRow *cells;
    guint order;  /* in the import's scenario, if it is one */
    guint8 kind;  /* a TandemRowKind */
    guint8 field; /* that has the problem */
} TandemImportRow;

/* Read the fields freely. */
typedef struct {
    TandemWorkbook *workbook;
    const TandemSheet *sheet;
    guint sheet_index;
    const TandemRow *header_row; /* or NULL */
    guint first_row;             /* the index in the sheet of the first row below the header */
    TandemImportColumn *columns; /* as many as the sheet has */
    TandemImportSource sources[TANDEM_N_FIELDS];
    char decimal_mark;
    gboolean has_marks; /* some value depends on it */

    /* The plant, unsealed, with the imported orders alone, with the new customers after its own, and with the
     * file's size unit if it had none. It is not to be used while there is a question. */
    TandemScenario *scenario;
    GArray *rows; /* TandemImportRow, for each row below the header that is not blank */
    guint n_problems;
    guint n_renamed; /* orders whose id was taken */

    GPtrArray *questions; /* TandemQuestion */
    GPtrArray *notices;   /* sentences about what was skipped, changed or concluded */
    gboolean doubtful;    /* one of them tells of more than numbering and spare columns */
} TandemImport;

/* Finds the sheet and its headers only, which is quick. Fails if an option names what is not there. */
TandemImport *tandem_import_new(TandemWorkbook *workbook, const TandemImportOptions *options, GError **error);

/* Does all the rest, once, for the units, the clock and the customers of `plant`, which may have no customer.
 * Fails beyond a limit and when cancelled. `progress` may be NULL. */
gboolean tandem_import_read(TandemImport *import, const TandemScenario *plant,
                            const TandemImportOptions *options, TandemSheetProgress *progress,
                            GError **error);

void tandem_import_free(TandemImport *import);

/* Explains why there is nothing to import, if that is so. */
gboolean tandem_import_check_not_empty(const TandemImport *import, GError **error);

/* The first field that the column gives, or TANDEM_FIELD_NONE. */
TandemField tandem_import_get_field(const TandemImport *import, int column);

/* For messages: “Weight”, or its letters if it has no header, or both if the header is there twice. */
char *tandem_import_name_column(const TandemImport *import, int column);

/* A name for a scenario of the orders in this file, which may be NULL. */
char *tandem_import_name_scenario(const char *path);

/* Why a row is no order. That of a problem names the column and the row. */
char *tandem_import_explain_row(const TandemImport *import, const TandemImportRow *row);

/* The same without the row, for a place beside it. */
char *tandem_import_explain_cause(const TandemImport *import, const TandemImportRow *row);

static inline gboolean tandem_import_has(const TandemImport *import, TandemField field)
{
    return import->sources[field].column != TANDEM_IMPORT_NONE;
}

static inline gboolean tandem_import_has_times(const TandemImport *import)
{
    return tandem_import_has(import, TANDEM_FIELD_PROCESSING) ||
           tandem_import_has(import, TANDEM_FIELD_UNIT_PROCESSING);
}

static inline gboolean tandem_import_has_dates(const TandemImport *import)
{
    return import->sources[TANDEM_FIELD_RELEASE].has_dates || import->sources[TANDEM_FIELD_DUE].has_dates;
}

static inline gboolean tandem_row_kind_is_problem(TandemRowKind kind)
{
    return kind >= TANDEM_ROW_MISSING;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TandemImport, tandem_import_free)
