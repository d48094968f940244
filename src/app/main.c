#include "application.h"
#include "language.h"

int main(int argc, char **argv)
{
    tandem_language_init();
    g_autoptr(TandemApplication) application = tandem_application_new(G_APPLICATION_DEFAULT_FLAGS);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
