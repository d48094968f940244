/* Finding the orders in a table as people save it: the text, the cells, the rows and the columns. */
#include <locale.h>
#include <string.h>

#include "outcome.h"

#define HEAD "Order,Duration,Size\n"
#define ROWS "A,30,4\nB,20,6\n"
#define ORDERS "A|30|4; B|20|6"

static void check_encoded(const char *names, const char *encoding, const char *mark, const char *line_end)
{
    g_auto(GStrv) each = g_strsplit(names, "/", -1);
    g_autofree char *text = g_strdup_printf("%sOrder;Duration;Size%s%s;30;4%s%s;20;6%s", mark, line_end,
                                            each[0], line_end, each[1], line_end);
    g_autofree char *expected = g_strdup_printf("%s|30|4; %s|20|6", each[0], each[1]);
    gsize size;
    char *encoded = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_assert_nonnull(encoded);
    g_autoptr(GBytes) bytes = g_bytes_new_take(encoded, size);
    check_bytes(bytes, (Case){encoding, expected});
}

static void test_encodings(void)
{
    static const char *const unicode[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};
    static const char *const pages[][2] = {
        {"Müller/Café €5", "windows-1252"},
        {"Größe/Año", "windows-1252"},
        {"Ørsted/São Paulo", "windows-1252"},
        {"Łódź/Wałbrzych", "windows-1250"},
        {"Dvořák/Plzeň", "windows-1250"},
        {"Заказ/Москва", "windows-1251"},
        {"Παραγγελία/Αθήνα", "windows-1253"},
        {"Işık/Ağrı", "windows-1254"},
        {"订单一/上海钢铁", "GBK"},
        {"注文/トヨタ自動車", "SHIFT_JIS"},
        {"ｿｳｺ/表示ソフト", "CP932"},
        {"주문/서울상사", "CP949"},
        {"訂單/台灣鋼鐵", "BIG5"},
    };
    for (guint i = 0; i < G_N_ELEMENTS(unicode); i++) {
        for (guint j = 0; j < G_N_ELEMENTS(line_ends); j++) {
            check_encoded("Müller/订单 𝄞", unicode[i], "", line_ends[j]);
            check_encoded("Müller/订单 𝄞", unicode[i], "\uFEFF", line_ends[j]);
        }
    }
    for (guint i = 0; i < G_N_ELEMENTS(pages); i++)
        check_encoded(pages[i][0], pages[i][1], "", "\r\n");
}

static void test_broken_text(void)
{
    static const char with_nul[] = HEAD "A,30,4\nB\0,20,6\nC,1,1\n";
    g_autoptr(GBytes) bytes = g_bytes_new_static(with_nul, sizeof with_nul - 1);
    check_bytes(bytes, (Case){"NUL", "! The text in row 3 has a NUL"});
    static const Case cases[] = {
        {HEAD "Müller,30,4\nCaf\xe9,1,1\n", "! The text in row 3 is not in the encoding UTF-8"},
        {HEAD "\"A,30,4\nB,20,6\n", "! A quotation mark in row 2 is not closed"},
        {HEAD ROWS "\x1a", ORDERS},
    };
    check_cases(cases);
}

static void test_cells(void)
{
    static const Case cases[] = {
        {HEAD ROWS, ORDERS},
        {"Order;Duration;Size\nA;30;4\nB;20;6", ORDERS},
        {"Order\tDuration\tSize\nA\t30\t4\nB\t20\t6\n", ORDERS},
        {"Order|Duration|Size\nA|30|4\nB|20|6\n", ORDERS},
        {"| Order | Duration | Size |\n|---|---|---|\n| A | 30 | 4 |\n| B | 20 | 6 |\n", ORDERS},
        {"sep=;\nOrder;Duration;Size\nA,1,2,3;30;4\n", "A,1,2,3|30|4"},
        {"\"Order\", \"Duration\", \"Size\"\n\"A\", \"30\", \"4\"\n", "A|30|4"},
        {"Order,Duration,Size,Note\nA,30,4,\"two\r\nlines, \"\"so\"\"\"\n", "A|30|4|\"two\nlines, \"so\"\""},
        {HEAD "5\" pipe,30,4\n3\" pipe,20,6\n", "5\" pipe|30|4; 3\" pipe|20|6"},
        {HEAD "=\"00123\",30,4\n'=1+1,20,6\n", "00123|30|4; =1+1|20|6"},
        {HEAD "\u00a0A ,  30 ,4\u00a0\n", "A|30|4"},
        {"Order;Duration;Size;Note\nA;30;4;a, b, c, d, e\n", "A|30|4|\"a, b, c, d, e\""},
        {HEAD "A,30,4,5\n", "! There are more cells in row 2"},
    };
    check_cases(cases);
}

static void test_layout(void)
{
    static const Case cases[] = {
        {"Open orders\nPrinted 2027-03-22,by Ann\n\n" HEAD ROWS, ORDERS, "The headers are in row 4"},
        {"Customer:,Northgate\nTotal weight,10\n\n" HEAD ROWS, ORDERS},
        {"\n,,\n" HEAD "\nA,30,4\n,,\n\nB,20,6\n\n", ORDERS},
        {",Colour,Size,,Duration,Order,Price\n,red,4,,30,A,9.99\n,blue,6,,20,B,1\n", ORDERS,
         "“Colour”, “Price” are not imported"},
        {HEAD "A,30,4\n" HEAD "B,20,6\n", ORDERS, "Row 3 repeats the headers"},
        {"Orders page 1\n" HEAD "A,30,4\n\nOrders page 2\n" HEAD "B,20,6\n", ORDERS},
        {HEAD ",h,kg\nA,0.5,4\n", "A|30|4"},
        {HEAD "-,-,-\n" ROWS, ORDERS},
        {"Order,Duration,Size,Weight unit\n-,-,kg,-\nA,30,4,kg\n", "A|30|4"},
        {HEAD ROWS "\nExported by the ERP system on Monday\n", ORDERS, "Row 5 is no order"},
    };
    check_cases(cases);
}

static void test_totals(void)
{
    static const Case cases[] = {
        {HEAD ROWS "Total,50,10\n", ORDERS, "Row 4 is a total"},
        {HEAD ROWS "2 orders,50,10\n", ORDERS, "Row 4 is a total"},
        {HEAD ROWS ",50,10\n", ORDERS, "Row 4 is a total"},
        {HEAD ROWS "Summe:,,10\n", ORDERS, "Row 4 is a total"},
        {HEAD ROWS "合计,50,10\n", ORDERS, "Row 4 is a total"},
        {HEAD "Total,50,10\n" ROWS, ORDERS, "Row 2 is a total"},
        {HEAD "A,30,4\nSubtotal North,30,4\nB,20,6\nSubtotal South,20,6\nGrand Total,50,10\n", ORDERS,
         "Rows 3, 5, 6 are totals"},
        {HEAD "A,30,4\nTotal Energies,7,1\nB,20,6\n", "A|30|4; Total Energies|7|1; B|20|6"},
        {HEAD ROWS "C,50,10\n", ORDERS "; C|50|10"},
        {"Duration,Size\n30,4\n20,6\n10,1\n60,11\n", "1|30|4; 2|20|6; 3|10|1; 4|60|11",
         "it is the sum of the rows above"},
    };
    check_cases(cases);
}

static void test_headers(void)
{
    static const char *const headers[] = {
        "ORDER,PROCESSING TIME,SIZE",
        "order_number*,run_time *,shipping_weight",
        "Work Order,Expected Duration [min],Volume (m³)",
        "Prod. Order No.,Run Time,Pallets",
        "Reference,Duration (Minutes),Weight [KG]",
        "Job,p,s",
        "orderId,processingTime,grossWeight",
        "Auftragsnummer,Bearbeitungszeit,Paletten",
        "Fertigungsauftrag,Dauer in Min.,Bruttogewicht",
        "Auftrag,Dauer,Lademeter",
        "Pedido,Duración,Bultos",
        "PEDIDO,DURACION,PESO",
        "Référence,Durée,Poids",
        "订单号,标准工时,运输重量",
        "订单号,加工时间（分钟）,重量",
        "Auftrag / Order,Dauer / Duration,Gewicht / Weight",
        "\"Order\nNo.\",\"Run\nTime\",Size [-]",
    };
    for (guint i = 0; i < G_N_ELEMENTS(headers); i++) {
        g_autofree char *text = g_strconcat(headers[i], "\n" ROWS, NULL);
        check_each(&(Case){text, ORDERS}, 1);
    }
    static const Case cases[] = {
        {"Order,Duration,Weight,Volume\nA,30,4,2\n",
         "? Which column has the size that fills the vehicles: “Weight”, “Volume”?"},
        {"Order,Duration,Duration,Size\nA,30,4,2\n",
         "? Which column has the processing time: “Duration” (B), “Duration” (C)?"},
        {"Order,Duration,Weight,Volume\nA,30,,2\n", "A|30|2"},
        {"Order,Duration,Net weight,Gross weight\nA,30,3,4\n", "A|30|4"},
        {"Order,Takt,Size\nA,30,4\n", "? No header names the processing time"},
        {"Order,Duration (IM),Size\nA,30,4\n", "? “IM” is not a known unit of time"},
        {ROWS, "? Which column has the processing time: B, C?"},
    };
    check_cases(cases);
}

static void test_customers(void)
{
    static const char *const headers[] = {"Customer", "Ship-to", "Kunde", "Cliente", "Client", "客户"};
    for (guint i = 0; i < G_N_ELEMENTS(headers); i++) {
        g_autofree char *text =
            g_strdup_printf("Order,p,s,%s\nA,1,2,Nord\nB,1,2,Süd\nC,1,2,NORD\n", headers[i]);
        check_each(&(Case){text, "A|1|2|Nord; B|1|2|Süd; C|1|2|Nord", "“NORD” is taken for"}, 1);
    }
    check_each(&(Case){"p,s,Customer\n1,2,A\x01\n1,2,A\x02\n", "1|1|2; 2|1|2"}, 1);
    g_autoptr(TandemScenario) plant = test_plant_new(NULL);
    tandem_scenario_add_customer(plant, "East", 0);
    tandem_scenario_add_customer(plant, "West", 0);
    assert_text(outcome_of(HEAD ROWS, plant, NULL), "? Which customer are these orders for?");
    TandemImportOptions options = tandem_import_options_default();
    options.customer = 1;
    assert_text(outcome_of(HEAD ROWS, plant, &options), "A|30|4|West; B|20|6|West");
}

static void test_ids(void)
{
    static const Case cases[] = {
        {"Duration,Size\n30,4\n20,6\n", "1|30|4; 2|20|6", "the orders are numbered"},
        {HEAD "A,1,1\nA,2,2\nA (2),4,4\n", "A|1|1; A (3)|2|2; A (2)|4|4", "repeated id is kept as “A (3)”"},
        {HEAD "00123,1,1\n123456789012345678,2,2\n1e3,4,4\n", "00123|1|1; 123456789012345678|2|2; 1e3|4|4"},
        {HEAD "1.23457E+17,1,1\n", "1.23457E+17|1|1", "may have lost digits"},
        {HEAD "A\x01,1,1\nA\x02,2,2\n", "A\uFFFD|1|1; A\uFFFD (2)|2|2"},
    };
    check_cases(cases);
}

static void test_problems(void)
{
    static const Case cases[] = {
        {HEAD "A,30,4\nB,,6\n", "! Column “Duration”, row 3: The value is missing"},
        {HEAD "A,30,4\nB\nC,1,1\n", "! Column “Duration”, row 3: The value is missing"},
        {HEAD "A,30,4\n,7,1\n", "! Column “Order”, row 3: The value is missing"},
        {HEAD "A,30,-4\n", "! Column “Size”, row 2: “-4” is negative"},
        {HEAD "A,30,4-\n", "! Column “Size”, row 2"},
        {HEAD "A,30,(4)\n", "! Column “Size”, row 2"},
        {HEAD "A,30-40,4\n", "! Column “Duration”, row 2"},
        {HEAD "A,NaN,4\n", "! Column “Duration”, row 2"},
        {HEAD "A,30,50%\n", "! Column “Size”, row 2"},
        {HEAD "A,30,2e9\n", "! Column “Size”, row 2: “2e9” gives a value beyond the limit"},
        {"Title\n\n" HEAD "\"A\nA\",30,4\n\nB,tbd,6\n", "! Column “Duration”, row 6"},
        {"sep=,\n" HEAD "A,tbd,4\n", "! Column “Duration”, row 2"},
        {"", "! There are no orders: the file is empty"},
        {"\uFEFF\r\n;;\r\n", "! There are no orders: the file is empty"},
        {HEAD, "! There are no orders below the headers in row 1"},
        {HEAD "Total,0,0\n", "! There are no orders"},
    };
    check_cases(cases);
}

static void test_cancel(void)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(HEAD ROWS, strlen(HEAD ROWS));
    g_autoptr(GError) error = NULL;
    TandemSheetProgress progress = {.cancelled = TRUE};
    g_assert_null(tandem_workbook_read(bytes, (TandemTextOptions){0}, &progress, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_CANCELLED);
    g_clear_error(&error);

    TandemImportOptions options = tandem_import_options_default();
    g_autoptr(TandemScenario) plant = test_plant_new(NULL);
    g_autoptr(TandemWorkbook) workbook = tandem_workbook_read(bytes, (TandemTextOptions){0}, NULL, NULL);
    g_autoptr(TandemImport) import = tandem_import_new(workbook, &options, NULL);
    g_assert_false(tandem_import_read(import, plant, &options, &progress, &error));
    g_assert_error(error, TANDEM_ERROR, TANDEM_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/tables/encodings", test_encodings);
    g_test_add_func("/tables/broken-text", test_broken_text);
    g_test_add_func("/tables/cells", test_cells);
    g_test_add_func("/tables/layout", test_layout);
    g_test_add_func("/tables/totals", test_totals);
    g_test_add_func("/tables/headers", test_headers);
    g_test_add_func("/tables/customers", test_customers);
    g_test_add_func("/tables/ids", test_ids);
    g_test_add_func("/tables/problems", test_problems);
    g_test_add_func("/tables/cancel", test_cancel);
    return g_test_run();
}
