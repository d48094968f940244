/* XLSX and ODS: as LibreOffice writes them, in samples/, and as libraries and other programs do. */
#include <locale.h>
#include <string.h>

#include "file.h"
#include "outcome.h"

#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define NUMBER(value) "<c><v>" value "</v></c>"
#define STYLED(style, value) "<c s='" style "'><v>" value "</v></c>"
#define HEAD "<row>" TEXT("Order") TEXT("Duration") TEXT("Size") TEXT("Due") "</row>"
#define ROW(cells) "<row>" TEXT("A") cells "</row>"
#define ORDER ROW(NUMBER("30") NUMBER("4"))
#define SHEET(path, rows)                                                                                    \
    "\n--xl/" path "\n<worksheet><dimension ref='A1:XFD1048576'/><sheetData>" rows "</sheetData></"          \
    "worksheet>"
#define BOOK(settings, sheets)                                                                               \
    "--xl/workbook.xml\n<workbook>" settings "<sheets>" sheets "</sheets></workbook>"                        \
    "\n--xl/_rels/workbook.xml.rels\n<r><Relationship Id='1' Target='1.xml'/><Relationship Id='2' "          \
    "Target='/xl/2.xml'/></r>"                                                                               \
    "\n--xl/styles.xml\n<s><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='20'/><xf "                         \
    "numFmtId='22'/></cellXfs></s>"
#define ONE_SHEET(settings, rows) BOOK(settings, "<sheet name='A' id='1'/>") SHEET("1.xml", rows)
#define TWO_SHEETS(state, first, second)                                                                     \
    BOOK("", "<sheet name='A' state='" state "' id='1'/><sheet name='B' id='2'/>")                           \
    SHEET("1.xml", first) SHEET("2.xml", second)
#define ODS(rows) "--content.xml\n<c><spreadsheet><table name='A'>" rows "</table></spreadsheet></c>"
#define ODS_HEAD "<table-row><table-cell><p>p</p></table-cell><table-cell><p>s</p></table-cell></table-row>"

static GBytes *read_sample(const char *name)
{
    g_autofree char *path = g_build_filename("samples", name, NULL);
    GBytes *bytes = tandem_file_read(path, NULL);
    g_assert_nonnull(bytes);
    return bytes;
}

static void check_parts(const Case *cases, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autoptr(GBytes) bytes = test_zip_parts(cases[i].text, strlen(cases[i].text));
        check_bytes(bytes, cases[i]);
    }
}

static void test_libreoffice(void)
{
    static const char orders[] =
        "00123|90|4.5|Northgate|due 2027-03-24T00:00|\"Two\nlines & <b>\"; "
        "123456789012345678|1560|2|Northgate|due 2027-03-24T14:30|\"订单\"; "
        "A-7|20|0.3|Müller|due 2027-03-26T00:00; =1+1|0.75|1234.5|Müller; =1+1 (2)|0.75|1234.5|Müller";
    static const Case cases[] = {
        {"book.xlsx", orders, "sheets “Cover”, “Last Week” are skipped"},
        {"book.ods", orders, "sheets “Cover”, “Last Week” are skipped"},
        {"book.xls", "! This is an old Excel workbook (.xls). Open it in a spreadsheet program"},
        {"locked.xlsx", "! The workbook is password-protected. Open it in a spreadsheet program"},
        {"locked.ods", "! The workbook is password-protected. Open it in a spreadsheet program"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GBytes) bytes = read_sample(cases[i].text);
        check_bytes(bytes, cases[i]);
    }
}

static void test_cells(void)
{
    static const Case cases[] = {
        {ONE_SHEET("", HEAD ORDER), "A|30|4"},
        {ONE_SHEET("", HEAD ROW(STYLED("2", "6.25E-2") NUMBER("0.30000000000000004"))), "A|90|0.3"},
        {ONE_SHEET("", HEAD ROW(TEXT("1,5 h") NUMBER("1.234"))), "A|90|1.234"},
        {ONE_SHEET("", HEAD "<row>" TEXT("a_x000A_b &amp;_x005F_x0041_") NUMBER("1") NUMBER("2") "</row>"),
         "a\nb &_x0041_|1|2"},
        {ONE_SHEET("", HEAD "<row>" NUMBER("1.2345678901234567E+17") NUMBER("1") NUMBER("2") "</row>"),
         "123456789012346000|1|2", "may have lost digits"},
        {ONE_SHEET("", HEAD "<row hidden='1'>" TEXT("A") NUMBER("1") NUMBER("2") "</row>"), "A|1|2",
         "Row 2 is hidden"},
        {ONE_SHEET("", HEAD ROW(STYLED("1", "46469") NUMBER("4"))), "! Column “Duration”, row 2"},
        {ONE_SHEET("", HEAD ROW("<c t='e'><v>#DIV/0!</v></c>" NUMBER("4"))),
         "! Column “Duration”, row 2: The cell shows the error #DIV/0!"},
    };
    check_parts(cases, G_N_ELEMENTS(cases));
}

static void test_formulas(void)
{
    static const Case cases[] = {
        {ONE_SHEET("", HEAD ROW("<c><f>5*6</f><v>30</v></c>" NUMBER("4"))), "A|30|4"},
        {ONE_SHEET("", HEAD "<row r='7'>" TEXT("A") "<c><f>5*6</f></c>" NUMBER("4") "</row>"),
         "! Column “Duration”, row 7: The formula has no stored value"},
        {ONE_SHEET("<calcPr fullCalcOnLoad='1'/>", HEAD ROW("<c><f>5*6</f><v>0</v></c>" NUMBER("4"))),
         "! Column “Duration”, row 2: The formula has no stored value"},
        {ODS(ODS_HEAD "<table-row><table-cell formula='=1'/><table-cell><p>1</p></table-cell></table-row>"),
         "! Column “p”, row 2: The formula has no stored value"},
    };
    check_parts(cases, G_N_ELEMENTS(cases));
}

static void test_serials(void)
{
    static const Case cases[] = {
        {ONE_SHEET("", HEAD ROW(NUMBER("1") NUMBER("2") STYLED("1", "46469"))), "A|1|2|due 2027-03-24T00:00"},
        {ONE_SHEET("", HEAD ROW(NUMBER("1") NUMBER("2") STYLED("3", "46469.25"))),
         "A|1|2|due 2027-03-23T06:00"},
        {ONE_SHEET("<workbookPr date1904='1'/>", HEAD ROW(NUMBER("1") NUMBER("2") STYLED("1", "45007"))),
         "A|1|2|due 2027-03-24T00:00"},
        {ONE_SHEET("<workbookPr date1904='true'/>", HEAD ROW(NUMBER("1") NUMBER("2") NUMBER("45007"))),
         "A|1|2|due 2027-03-24T00:00", "read as a spreadsheet’s dates"},
    };
    check_parts(cases, G_N_ELEMENTS(cases));
}

static void test_sheets(void)
{
    static const Case cases[] = {
        {TWO_SHEETS("visible", "<row>" TEXT("Orders") "</row>", HEAD ORDER), "A|30|4",
         "sheet “A” is skipped"},
        {TWO_SHEETS("hidden", HEAD ROW(NUMBER("1") NUMBER("1")), HEAD ORDER), "A|30|4",
         "sheet “A” is skipped"},
        {TWO_SHEETS("visible", HEAD ORDER, HEAD ORDER), "? Which sheet has the orders: “A”, “B”?"},
        {TWO_SHEETS("visible", "", ""), "! There are no orders: sheet “A” is empty"},
    };
    check_parts(cases, G_N_ELEMENTS(cases));
}

static void test_refusals(void)
{
    static const Case cases[] = {
        {"--readme.txt\nhello", "! This is a ZIP archive or a document, but no workbook"},
        {BOOK("", "<sheet name='A' id='1'/>"), "! The workbook is damaged"},
        {ONE_SHEET("", HEAD ROW("<c t='s'><v>9</v></c>")), "! The workbook is damaged"},
        {"--content.xml\n<!DOCTYPE c [<!ENTITY a 'aaaa'>]><c>&a;</c>", "! The workbook is damaged"},
        {ODS(ODS_HEAD
             "<table-row number-rows-repeated='2000000000'><table-cell><p>1</p></table-cell></table-row>"),
         "! There are too many rows"},
        {ODS("<table-row number-rows-repeated='1000000'><table-cell "
             "number-columns-repeated='9999'><p>1</p></table-cell></table-row>"),
         "! There are too many cells"},
    };
    check_parts(cases, G_N_ELEMENTS(cases));
}

/* However it is cut or a byte is changed, the answer is a refusal or the right orders. */
static void test_damage(void)
{
    static const char *const names[] = {"book.xlsx", "book.ods"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GBytes) whole = read_sample(names[i]);
        g_autofree char *right = outcome_of_bytes(whole, NULL, NULL, NULL);
        gsize size = g_bytes_get_size(whole);
        for (gsize place = 8; place < size; place += 61) {
            guint8 *copy = g_memdup2(g_bytes_get_data(whole, NULL), size);
            copy[place] ^= 0x10;
            g_autoptr(GBytes) changed = g_bytes_new_take(copy, size);
            g_autoptr(GBytes) cut = g_bytes_new_from_bytes(whole, 0, place);
            g_autofree char *outcome = outcome_of_bytes(changed, NULL, NULL, NULL);
            if (*outcome != '!')
                g_assert_cmpstr(outcome, ==, right);
            check_bytes(cut, (Case){names[i], "! The workbook is damaged"});
        }
    }
}

static void test_unzipped_size(void)
{
    static const char parts[] = ODS(ODS_HEAD);
    gsize size;
    char *zip = g_bytes_unref_to_data(test_zip_parts(parts, strlen(parts)), &size);
    char *directory = memmem(zip, size, "PK\x01\x02", 4);
    guint32 declared = GUINT32_TO_LE(TANDEM_MAX_FILE_SIZE + 1);
    /* A part's unzipped size is in its header and in its entry of the directory. */
    memcpy(zip + 22, &declared, sizeof declared);
    memcpy(directory + 24, &declared, sizeof declared);
    g_autoptr(GBytes) bytes = g_bytes_new_take(zip, size);
    g_autofree char *outcome = outcome_of_bytes(bytes, NULL, NULL, NULL);
    assert_contains(outcome, "256 MB");
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/workbooks/libreoffice", test_libreoffice);
    g_test_add_func("/workbooks/cells", test_cells);
    g_test_add_func("/workbooks/formulas", test_formulas);
    g_test_add_func("/workbooks/serials", test_serials);
    g_test_add_func("/workbooks/sheets", test_sheets);
    g_test_add_func("/workbooks/refusals", test_refusals);
    g_test_add_func("/workbooks/damage", test_damage);
    g_test_add_func("/workbooks/unzipped-size", test_unzipped_size);
    return g_test_run();
}
