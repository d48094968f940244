#include "list-xlsx.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <string.h>
#include <xlsxwriter.h>

#include "errors.h"

/* Widths count characters. */
#define MAX_WIDTH 60
#define PADDING 2
#define FILTER_BUTTON_WIDTH 3

#define HEADER_COLOR 0xE8ECF1
#define GROUP_LINE_COLOR 0x9AA3AE
/* Excel takes 1900 for a leap year, so its earlier dates are not everybody's. */
#define FIRST_YEAR 1901
#define MAX_CELL_CHARACTERS 32767

typedef enum {
    STYLE_TEXT,
    STYLE_NUMBER,
    STYLE_MINUTES,
    STYLE_SECONDS,
    N_STYLES,
} Style;

static const char *const number_formats[N_STYLES] = {"@", "General", "yyyy-mm-dd hh:mm",
                                                     "yyyy-mm-dd hh:mm:ss"};

typedef struct {
    lxw_workbook *workbook;
    lxw_format *headers[2];          /* by whether the column is numeric */
    lxw_format *styles[2][N_STYLES]; /* by whether the row begins a group */
} Book;

/* Where the next cell goes. */
typedef struct {
    lxw_worksheet *sheet;
    lxw_row_t row;
    lxw_col_t column;
    lxw_format *const *styles;
    guint *widths;
} Pen;

static void add_formats(Book *book)
{
    for (int variant = 0; variant < 2; variant++) {
        lxw_format *header = book->headers[variant] = workbook_add_format(book->workbook);
        format_set_bold(header);
        format_set_bg_color(header, HEADER_COLOR);
        format_set_bottom(header, LXW_BORDER_THIN);
        format_set_align(header, variant ? LXW_ALIGN_RIGHT : LXW_ALIGN_LEFT);
        /* Clear of the filter button, or of the numbers to the left. */
        format_set_indent(header, variant ? 2 : 1);
        for (int style = 0; style < N_STYLES; style++) {
            lxw_format *format = book->styles[variant][style] = workbook_add_format(book->workbook);
            format_set_num_format(format, number_formats[style]);
            format_set_align(format, style == STYLE_TEXT ? LXW_ALIGN_LEFT : LXW_ALIGN_RIGHT);
            format_set_indent(format, style == STYLE_TEXT ? 1 : 0);
            if (variant) {
                format_set_top(format, LXW_BORDER_THIN);
                format_set_top_color(format, GROUP_LINE_COLOR);
            }
        }
    }
}

static guint text_width(const char *text)
{
    guint width = 0;
    for (; *text && width < MAX_WIDTH; text = g_utf8_next_char(text))
        width += (guchar)*text >= 0x80 && g_unichar_iswide(g_utf8_get_char(text)) ? 2 : 1;
    return width;
}

static void make_room(const Pen *pen, gsize width)
{
    pen->widths[pen->column] = MAX(pen->widths[pen->column], width);
}

/* In a workbook _x0041_ spells "A", and the library does not protect text that happens to look so. */
static char *protect_escapes(const char *text)
{
    if (!strstr(text, "_x"))
        return NULL;
    GString *protected = g_string_new(NULL);
    for (; *text; text++) {
        g_string_append_c(protected, *text);
        if (g_str_has_prefix(text, "_x") && strspn(text + 2, "0123456789abcdefABCDEF") == 4 && text[6] == '_')
            g_string_append(protected, "x005F_");
    }
    return g_string_free(protected, FALSE);
}

static lxw_error write_text(const Pen *pen, const char *text, lxw_format *format)
{
    g_autofree char *protected = protect_escapes(text);
    make_room(pen, text_width(text) + 1);
    return worksheet_write_string(pen->sheet, pen->row, pen->column, protected ? protected : text, format);
}

static lxw_error write_date(const Pen *pen, GDateTime *date)
{
    g_autofree char *text = tandem_list_date_to_string(date);
    Style style = g_date_time_get_second(date) ? STYLE_SECONDS : STYLE_MINUTES;
    /* A date cell holds no offset, and so cannot tell the two hours of a clock change apart. */
    if (strlen(text) > strlen(number_formats[style]) || g_date_time_get_year(date) < FIRST_YEAR)
        return write_text(pen, text, pen->styles[style]);
    lxw_datetime parts = {.hour = g_date_time_get_hour(date),
                          .min = g_date_time_get_minute(date),
                          .sec = g_date_time_get_second(date)};
    g_date_time_get_ymd(date, &parts.year, &parts.month, &parts.day);
    make_room(pen, strlen(text));
    return worksheet_write_datetime(pen->sheet, pen->row, pen->column, &parts, pen->styles[style]);
}

static lxw_error write_cell(const Pen *pen, TandemListCell cell)
{
    g_autoptr(GDateTime) date = tandem_list_cell_to_date(cell);
    if (date)
        return write_date(pen, date);
    if (cell.kind == TANDEM_LIST_EMPTY)
        return worksheet_write_blank(pen->sheet, pen->row, pen->column, pen->styles[STYLE_NUMBER]);
    if (cell.kind == TANDEM_LIST_TEXT)
        return write_text(pen, cell.text, pen->styles[STYLE_TEXT]);
    char buffer[TANDEM_DECIMAL_BUFFER_SIZE];
    make_room(pen, strlen(tandem_decimal_print(cell.value, buffer)));
    return worksheet_write_number(pen->sheet, pen->row, pen->column, (double)cell.value / TANDEM_DECIMAL_ONE,
                                  pen->styles[STYLE_NUMBER]);
}

static gboolean fail_in_scratch_space(const char *cause, GError **error)
{
    return tandem_fail(error, TANDEM_ERROR_FILE, _("The workbook cannot be put together in “%s”: %s"),
                       g_get_tmp_dir(), cause);
}

/* The library does not check its writes to scratch files, so only errno tells that one was cut short. */
static gboolean check(lxw_error status, GError **error)
{
    if (errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EIO)
        return fail_in_scratch_space(g_strerror(errno), error);
    return status == LXW_NO_ERROR || fail_in_scratch_space(lxw_strerror(status), error);
}

static gboolean check_cell(lxw_error status, const TandemList *list, const Pen *pen, GError **error)
{
    if (status == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED)
        return tandem_fail(
            error, TANDEM_ERROR_LIMIT,
            _("The text under “%s” in row %u is longer than the %d characters that a workbook’s cell holds"),
            list->columns[pen->column].title, pen->row + 1, MAX_CELL_CHARACTERS);
    return check(status, error);
}

static gboolean write_header(const Book *book, const TandemList *list, Pen *pen, GError **error)
{
    for (pen->column = 0; pen->column < list->n_columns; pen->column++) {
        const TandemListColumn *column = &list->columns[pen->column];
        g_autofree char *header = tandem_list_column_get_header(column);
        make_room(pen, text_width(header) + FILTER_BUTTON_WIDTH);
        if (!check_cell(write_text(pen, header, book->headers[column->numeric != FALSE]), list, pen, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean write_rows(const Book *book, const TandemList *list, Pen *pen, GError **error)
{
    guint next_group = 1;
    for (guint row = 0; row < list->n_rows; row++) {
        gboolean begins_group = next_group < list->groups->len &&
                                g_array_index(list->groups, TandemListGroup, next_group).first_row == row;
        next_group += begins_group;
        pen->styles = book->styles[begins_group];
        pen->row = row + 1;
        for (pen->column = 0; pen->column < list->n_columns; pen->column++)
            if (!check_cell(write_cell(pen, tandem_list_get_cell(list, row, pen->column)), list, pen, error))
                return FALSE;
    }
    return TRUE;
}

static void lay_out(const Pen *pen, const TandemList *list)
{
    for (guint column = 0; column < list->n_columns; column++)
        worksheet_set_column(pen->sheet, column, column, pen->widths[column] + PADDING, NULL);
    worksheet_freeze_panes(pen->sheet, 1, 0);
    worksheet_autofilter(pen->sheet, 0, 0, list->n_rows, list->n_columns - 1);
    worksheet_set_landscape(pen->sheet);
    worksheet_fit_to_pages(pen->sheet, 1, 0);
    worksheet_repeat_rows(pen->sheet, 0, 0);
    worksheet_set_footer(pen->sheet, "&L&A&R&P / &N");
}

static gboolean add_sheet(const Book *book, const TandemList *list, GError **error)
{
    /* A title that Excel would refuse as a sheet's name gives way to "Sheet1". */
    gboolean named = workbook_validate_sheet_name(book->workbook, list->title) == LXW_NO_ERROR;
    g_autofree guint *widths = g_new0(guint, list->n_columns);
    Pen pen = {.sheet = workbook_add_worksheet(book->workbook, named ? list->title : NULL), .widths = widths};
    if (!pen.sheet)
        return fail_in_scratch_space(g_strerror(errno), error);
    if (!write_header(book, list, &pen, error) || !write_rows(book, list, &pen, error))
        return FALSE;
    lay_out(&pen, list);
    return TRUE;
}

static gboolean write_workbook(const char *path, const TandemList *const *lists, GError **error)
{
    lxw_workbook_options options = {.constant_memory = LXW_TRUE, .tmpdir = (char *)g_get_tmp_dir()};
    Book book = {.workbook = workbook_new_opt(path, &options)};
    if (!book.workbook)
        return fail_in_scratch_space(g_strerror(errno), error);
    add_formats(&book);
    errno = 0;
    gboolean written = TRUE;
    for (; *lists && written; lists++)
        written = add_sheet(&book, *lists, error);
    /* Only closing releases the scratch files. */
    lxw_error status = workbook_close(book.workbook);
    return written && check(status, error);
}

/* The library prints numbers with the locale's decimal mark, which breaks the file. */
static gboolean write_workbook_with_points(const char *path, const TandemList *const *lists, GError **error)
{
    locale_t users = uselocale((locale_t)0);
    locale_t with_points = newlocale(LC_NUMERIC_MASK, "C", duplocale(users));
    if (!with_points)
        return fail_in_scratch_space(g_strerror(errno), error);
    uselocale(with_points);
    gboolean written = write_workbook(path, lists, error);
    uselocale(users);
    freelocale(with_points);
    return written;
}

static gboolean copy_to_stream(const char *path, FILE *stream, GError **error)
{
    FILE *file = g_fopen(path, "rbe");
    if (!file)
        return fail_in_scratch_space(g_strerror(errno), error);
    char block[BUFSIZ];
    for (gsize size; (size = fread(block, 1, sizeof block, file)) > 0 && !ferror(stream);)
        (void)fwrite(block, 1, size, stream);
    gboolean copied = !ferror(file) || fail_in_scratch_space(g_strerror(errno), error);
    (void)fclose(file);
    return copied;
}

/* The library writes only to a path, and seeks in it. */
gboolean tandem_lists_write_xlsx(FILE *stream, gconstpointer lists, GError **error)
{
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "tandem-XXXXXX.xlsx", NULL);
    int fd = g_mkstemp(path);
    if (fd < 0)
        return fail_in_scratch_space(g_strerror(errno), error);
    g_close(fd, NULL);
    gboolean written = write_workbook_with_points(path, lists, error) && copy_to_stream(path, stream, error);
    g_unlink(path);
    return written;
}

gboolean tandem_list_write_xlsx(FILE *stream, gconstpointer list, GError **error)
{
    const TandemList *lists[] = {list, NULL};
    return tandem_lists_write_xlsx(stream, lists, error);
}
