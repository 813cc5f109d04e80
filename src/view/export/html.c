#include "view/export/html.h"

#include <stdlib.h>

#include "formats/io/bundle.h"
#include "view/svg/markup.h"
#include "view/svg/svg.h"
#include "view/widgets/panel.h"

static void write_bundled(const char *path, FILE *out)
{
    const Slice text = bundled_text(bundled_at(path, 0));
    fwrite(text.start, 1, text.length, out);
}

void page_begin(WebPage *page, FILE *out, Slice title)
{
    *page = (WebPage){.out = out};
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
          "<link rel=\"icon\" href=\"data:,\">\n<title>",
          out);
    markup_text(out, title);
    fputs("</title>\n<style>\n", out);
    write_bundled("src/view/export/page.css", out);
    fputs("</style>\n<main>\n", out);
}

/* The rows are stored in a <script> element. None can contain "</script>", since users' text is
 * escaped. */
void page_end(WebPage *page)
{
    fputs("</main>\n<script type=\"text/plain\" id=\"rows\">", page->out);
    for (uint32_t k = 0; k < names_count(&page->rows); k++)
        fprintf(page->out, "%s\n", names_get(&page->rows, k).start);
    fputs("</script>\n<script>\n", page->out);
    write_bundled("src/view/export/player.js", page->out);
    fputs("</script>\n</html>\n", page->out);
    names_free(&page->rows);
}

/* The frames of one width, each as a list of row numbers: "0,1,2 0,1,3" is two frames. */
typedef struct {
    Canvas canvas;
    Bytes frames;
} FrameList;

static bool add_frame(WebPage *page, FrameList *list)
{
    char *text = NULL;
    size_t length = 0;
    FILE *const memory = open_memstream(&text, &length);
    for (int y = 0; memory && y < list->canvas.height; y++) {
        canvas_write_svg_row(list->canvas, y, memory);
        fputc('\n', memory);
    }
    const size_t before = page->rows.bytes.count + list->frames.count;
    bool fits = memory && fclose(memory) == 0 && text;
    Slice rest = {text, length};
    for (int y = 0; fits && y < list->canvas.height; y++) {
        uint32_t row = 0;
        fits = names_intern(&page->rows, take_until(&rest, '\n'), &row);
        const Phrase entry = phrase("%s%u", y > 0 ? "," : list->frames.count > 0 ? " " : "", row);
        fits = fits && bytes_add_string(&list->frames, entry.text);
    }
    page->bytes += page->rows.bytes.count + list->frames.count - before;
    free(text);
    return fits;
}

/* The present frame is written out whole, so that it shows even where scripts may not run. */
static void write_present(WebPage *page, Canvas canvas, uint32_t index)
{
    const long start = ftell(page->out);
    fprintf(page->out, "<svg viewBox=\"0 0 %d %d\" data-frame=\"%u\">\n", canvas.width * CELL_WIDTH,
            canvas.height * CELL_HEIGHT, index);
    canvas_write_svg_rows(canvas, page->out);
    fputs("</svg>\n", page->out);
    page->bytes += (size_t)MAX(ftell(page->out) - start, 0);
}

static bool add_frames(WebPage *page, Film *film, FrameList *wide, FrameList *narrow, size_t budget)
{
    const size_t start = page->bytes;
    for (uint32_t count = 0; film_next(film);) {
        const double allowed = film->is_milestone ? 1 : 0.1 + 0.85 * film_progress(film);
        if (!film->is_present && (double)(page->bytes - start) > allowed * (double)budget)
            continue;
        draw_frame(film, wide->canvas);
        draw_narrow_frame(film, narrow->canvas);
        if (film->is_present)
            write_present(page, wide->canvas, count);
        if (!add_frame(page, wide) || !add_frame(page, narrow))
            return false;
        count++;
    }
    return !film->has_failed;
}

bool page_add_film(WebPage *page, const Lab *lab, FilmPlan plan, size_t budget)
{
    Film film;
    FrameList lists[2] = {0};
    if (!film_create(&film, lab, plan))
        return false;
    fputs("<figure class=\"film\" tabindex=\"0\">\n", page->out);
    const bool done = canvas_create(&lists[0].canvas, plan.width, plan.height) &&
                      canvas_create(&lists[1].canvas, NARROW_WIDTH, narrow_height(&film)) &&
                      add_frames(page, &film, &lists[0], &lists[1], budget);
    for (size_t k = 0; k < LENGTH(lists); k++) {
        if (done)
            fprintf(page->out, "<template data-width=\"%d\" data-frames=\"%s\"></template>\n",
                    lists[k].canvas.width * CELL_WIDTH, lists[k].frames.items);
        free(lists[k].canvas.cells);
        free(lists[k].frames.items);
    }
    fputs("</figure>\n", page->out);
    film_free(&film);
    return done;
}

bool write_run_page(const Lab *lab, FilmPlan plan, FILE *out)
{
    const Scene scene = {lab, 0, lab->timeline.setup.count};
    Phrase title = {0};
    WebPage page;
    for (uint32_t k = 0; k < scene.count; k++)
        phrase_join(&title, " against ", run_title(scene, k).text);
    phrase_add(&title, ": %s", problem_summary(lab->problem).text);
    if (lab->display.panel == PANEL_CHART)
        title = experiment_chart(&lab->experiment)->title;
    page_begin(&page, out, slice_of(title.text));
    fputs("<h1 class=\"run\">", out);
    markup_text(out, slice_of(title.text));
    fputs("</h1>\n", out);
    const bool done = page_add_film(&page, lab, plan, PAGE_BUDGET);
    page_end(&page);
    return done;
}
