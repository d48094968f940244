/* tandem-cli import, and lists of orders as the input of other commands. */
#include "support.h"

#define LIST "Order,Duration,Size\\n00123,1:30,4\\nB,20,6\\n"
#define BOOK "Order,p,s,Customer,Due\\nA,30,4,North,2027-03-23\\nB,20,6,a=b,\\nC,5,1,South,\\n"
#define PLANT " --capacity 33 --round-trip 90 "
#define MONDAY " --start 2027-03-22T06:00 "

typedef struct {
    const char *list, *arguments;
    int status;
    const char *out, *err; /* part of each */
} Case;

static void check(const Case *cases, gsize count)
{
    for (const Case *each = cases; each < cases + count; each++) {
        g_autofree char *command =
            g_strdup_printf("printf '%s' >week.csv; tandem-cli %s", each->list, each->arguments);
        g_autoptr(TestRun) run = test_run_shell(command);
        g_test_message("%s", command);
        assert_contains(run->err, each->err);
        assert_contains(run->out, each->out);
        g_assert_cmpint(run->status, ==, each->status);
        if (each->status != 0)
            g_assert_cmpstr(run->out, ==, "");
    }
}

static void test_plant(void)
{
    static const Case cases[] = {
        {LIST, "import week.csv" PLANT, 0, "<order id=\"00123\" processing=\"90\" size=\"4\"/>", ""},
        {LIST, "import week.csv" PLANT "-o week.xml && tandem-cli check week.xml", 0, "week: 2 orders", ""},
        {LIST, "import - <week.csv" PLANT "--machines 3 --vehicles 1", 0,
         "\"Machine 3\"/>\n    <vehicle name=\"Vehicle 1\" capacity=\"33\"/>\n    <customer", ""},
        {LIST, "import week.csv --capacity 33 --round-trip 90min --time-unit hour", 0,
         "round-trip=\"1.5\"/>\n    <order id=\"00123\" processing=\"1.5\"", ""},
        {"p,Weight (kg)\\n1,500\\n", "import week.csv --capacity '24 t' --round-trip 1", 0, "size=\"0.5\"",
         "converted from kg to t"},
        {LIST, "import week.csv --capacity 5 --round-trip 1", 0, "<order",
         "“B” is larger than every vehicle"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

static void test_customers(void)
{
    static const Case cases[] = {
        {BOOK, "import week.csv" PLANT MONDAY "--round-trip North=2h --round-trip a=b=45", 0,
         "\"North\" round-trip=\"120\"/>\n    <customer name=\"a=b\" round-trip=\"45\"/>\n    <customer "
         "name=\"South\" round-trip=\"90\"/>",
         ""},
        {BOOK, "import week.csv" PLANT MONDAY, 0, "customer=\"North\" due=\"2027-03-24T00:00\"", ""},
        {BOOK, "import week.csv --capacity 9 --round-trip North=1" MONDAY, 1, "",
         "round trip to “a=b”, “South”? Answer with --round-trip CUSTOMER=TIME"},
        {BOOK, "import week.csv" PLANT MONDAY "--round-trip Nroth=1", 0, "<order",
         "No order goes to “Nroth”"},
        {LIST, "import week.csv --capacity 9 --round-trip North=1", 0,
         "<customer name=\"North\" round-trip=\"1\"/>", "every order goes to “North”"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

static void test_questions(void)
{
    static const struct {
        const char *list, *option, *value, *out;
    } cases[] = {
        {"p,Weight,Volume\\n1,2,3\\n", "--column", "size=volume", "size=\"3\""},
        {"p;s\\n1,234;1\\n", "--decimal", ",", "processing=\"1.234\""},
        {"p,s,Due\\n1,1,2027-03-23 08:00\\n", "--start", "2027-03-22", "due=\"2027-03-23T08:00\""},
        {"Dauer (IM),s\\n2,1\\n", "--time-unit", "hour", "processing=\"2\""},
        {"Order,Size\\nA,4\\n", "--processing", "1:30", "processing=\"90\""},
        {"Order,p,s\\nM\\303\\274ller,1,1\\nCaf\\351,2,3\\n", "--encoding", "latin1", "id=\"Café\""},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *answered =
            g_strdup_printf("import week.csv" PLANT "%s %s", cases[i].option, cases[i].value);
        Case both[] = {{cases[i].list, "import week.csv" PLANT, 1, "", cases[i].option},
                       {cases[i].list, answered, 0, cases[i].out, ""}};
        check(both, G_N_ELEMENTS(both));
    }
    static const Case others[] = {
        {"p,s,Due\\n1,1,04/05/2027 08:00\\n", "import week.csv" PLANT MONDAY, 1, "", "--date-order"},
        {"p,s,Due\\n1,1,04/05/2027 08:00\\n", "import week.csv" PLANT MONDAY "--date-order mdy", 0,
         "2027-04-05T08:00", ""},
        {"A:30:4\\n",
         "import week.csv" PLANT
         "--separator : --header-row 0 --column id=A --column processing=B --column size=C",
         0, "id=\"A\" processing=\"30\" size=\"4\"", ""},
        {BOOK, "import week.csv" PLANT "--column due= --column customer=", 0,
         "id=\"A\" processing=\"30\" size=\"4\"/>", "not imported"},
        {LIST, "solve week.csv" PLANT "-o week.xlsx && tandem-cli import week.xlsx" PLANT "--sheet orders", 0,
         "id=\"00123\"", ""},
        {LIST, "import week.xlsx" PLANT, 0, "id=\"00123\"", "on sheet “Orders”"},
        {LIST, "import week.xlsx" PLANT "--sheet May", 1, "", "no sheet “May”, only “Work Lists”"},
    };
    check(others, G_N_ELEMENTS(others));
}

static void test_errors(void)
{
    static const Case cases[] = {
        {LIST "C,tbd,1\\nD,1,-1\\n", "import week.csv" PLANT, 1, "",
         "row 4: “tbd” is not a duration such as 90, 1:30 or 1.5 h\ntandem-cli: week.csv: Column “Size”, row "
         "5"},
        {"Order,p,s\\n", "import week.csv" PLANT, 1, "", "There are no orders"},
        {LIST, "import week.csv" PLANT "--column size=Mass", 1, "", "no column “Mass”, only “Order”"},
        {LIST, "import missing.csv" PLANT, 1, "", "missing.csv"},
        {LIST, "import week.csv --capacity 33", 2, "", "--round-trip"},
        {LIST, "import week.csv --capacity 1,500 --round-trip 1", 2, "", "--capacity"},
        {LIST, "import week.csv" PLANT "--machines 0", 2, "", "--machines"},
        {LIST, "import week.csv" PLANT "--column colour=A", 2, "", "unit-processing"},
        {LIST, "import week.csv" PLANT "--start soon", 2, "", "--start"},
        {LIST, "import week.csv" PLANT "-o week.csv", 2, "", "plan.xml"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

static void test_other_commands(void)
{
    static const Case cases[] = {
        {LIST, "solve week.csv" PLANT "--format json", 0, "\"makespan\": 180", ""},
        {LIST, "solve - <week.csv" PLANT "--format json", 0, "\"makespan\": 180", ""},
        {LIST, "render week.csv" PLANT "-o week.svg && cat week.svg", 0, "<svg", ""},
        {LIST,
         "import week.csv" PLANT
         "-o a.xml && tandem-cli compare a.xml week.csv --capacity 33 --round-trip 10 --format json",
         0, "\"makespan\": 100", ""},
        {LIST, "solve week.csv", 2, "", "--capacity"},
        {LIST, "solve a.xml --machines 3", 2, "", "--machines is for a list of orders"},
    };
    check(cases, G_N_ELEMENTS(cases));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/import/plant", test_plant);
    g_test_add_func("/import/customers", test_customers);
    g_test_add_func("/import/questions", test_questions);
    g_test_add_func("/import/errors", test_errors);
    g_test_add_func("/import/other-commands", test_other_commands);
    return g_test_run();
}
