/* cavity lesson [NUMBER | FILE], with --check or --export */
#include "cli/lesson_check.h"
#include "cli/view.h"
#include "formats/io/file.h"
#include "formats/io/output.h"
#include "lab/start/menu.h"
#include "view/export/lesson_html.h"

static void list_lessons(void)
{
    const Menu menu = {0};
    for (uint32_t k = 0; k < menu_length(&menu, MENU_LESSONS); k++)
        printf("%2u  %s\n", k + 1, menu_entry(&menu, (MenuPlace){MENU_LESSONS, k}).title.text);
}

static bool export_lesson(Lab *lab, const Arguments *arguments, Error *error)
{
    Output output;
    if (extension_of(arguments->web_page).length > 0 &&
        !has_extension(arguments->web_page, ".html|.htm"))
        return FAIL(error, "--export writes a web page, so its file must end in .html; a browser "
                           "prints that as a handout or a PDF");
    if (!output_open_deferred(&output, arguments->web_page, error))
        return false;
    if (write_lesson_page(lab, arguments->problem, output.file, error))
        return output_close(&output, error);
    output_discard(&output);
    return false;
}

static bool open_lesson(Lab *lab, const Arguments *arguments, Error *error)
{
    if (arguments->operand_count > 1)
        return FAIL(error, "unexpected '%s'; only --check takes several lessons",
                    arguments->operands[1]);
    if (arguments->web_page)
        return export_lesson(lab, arguments, error);
    if (!arguments->problem)
        menu_open(lab);
    return (!arguments->problem || lab_execute_with(lab, "lesson", arguments->problem, error)) &&
           view_show(lab, arguments, error);
}

ExitCode lesson_main(const Arguments *arguments, Error *error)
{
    if (arguments->list) {
        list_lessons();
        return EXIT_DONE;
    }
    Lab lab;
    const bool done =
        view_empty_lab(&lab, arguments, error) &&
        (!arguments->check || check_lessons(&lab, arguments, error)) &&
        ((arguments->check && !arguments->web_page) || open_lesson(&lab, arguments, error));
    lab_free(&lab);
    return done ? EXIT_DONE : EXIT_ERROR;
}
