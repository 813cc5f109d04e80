/* The conversation with a terminal that has pictures, with a mock at the other end. */
#include <signal.h>
#include <sys/wait.h>

#include "mock_terminal.h"
#include "support.h"
#include "view/figure/cairo_surface.h"

#define SIXEL_START "\033P0;1q"
#define FRAME_END "\0338\033[5n"
#define CLEAR "\033[2J"

static MockTerminal mock;

static void begin(MockTerminal wanted, const char *flag)
{
    mock = wanted;
    if (!has_cairo())
        skip();
    mock_open(&mock, (const char *[]){"ksat:n=300,alpha=4", "-a", "bsp", flag, NULL});
    assert_true(mock_await(&mock, "quit"));
}

static int close_mock(void **state)
{
    (void)state;
    if (mock.child > 0)
        mock_close(&mock);
    return 0;
}

/* Reads until the program falls silent, and forgets what it has read. */
static void settle(void)
{
    for (size_t before = SIZE_MAX; before != mock.seen.count; mock_watch(&mock, 0.15))
        before = mock.seen.count;
    mock_send(&mock, "");
}

TEST(each_terminal_gets_what_it_offers)
{
    static const char *const cases[][2] = {{ANSWERS_SIXEL, SIXEL_START},
                                           {ANSWERS_KITTY, "\033_Ga=T,f=100"}};
    for (size_t k = 0; k < LENGTH(cases); k++) {
        begin((MockTerminal){100, 30, cases[k][0]}, NULL);
        assert_true(mock_await(&mock, cases[k][1]));
        mock_press(&mock, "#", "with braille");
        mock_press(&mock, "###", cases[k][1]);
        mock_close(&mock);
    }
    begin((MockTerminal){100, 30, ANSWERS_PLAIN}, NULL);
    mock_press(&mock, "###", "with braille");
    assert_int_equal(mock.frames, 0);
}

TEST(a_multiplexer_is_not_asked)
{
    begin((MockTerminal){100, 30, ANSWERS_SIXEL, "screen-256color"}, NULL);
    assert_int_equal(mock_count(&mock, "\033[c") + mock_count(&mock, "\033_G"), 0);
    mock_press(&mock, ":draw sixel\n", SIXEL_START);
}

TEST(the_flag_overrides_the_terminal)
{
    begin((MockTerminal){100, 30, ANSWERS_SIXEL}, "--draw=braille");
    mock_press(&mock, ":goto 7\n\f", "quit");
    assert_int_equal(mock.frames, 0);
    mock_close(&mock);
    begin((MockTerminal){100, 30, NULL}, "--draw=kitty");
    assert_true(mock_await(&mock, "\033_Ga=T"));
}

/* The reply's characters include keys that would step, quit and open prompts. */
TEST(a_late_reply_is_not_taken_for_keys)
{

    begin((MockTerminal){100, 30, NULL}, NULL);
    mock_press(&mock, ":sel", "sel");
    /* In pieces, as over a network, each of which ends in the middle of a reply. */
    for (Slice rest = slice_of(ANSWERS_SIXEL); rest.length > 0; mock_watch(&mock, 0.005)) {
        char piece[32] = "";
        const char *const next = strchr(rest.start + 1, '\033');
        const size_t length =
            next ? MIN((size_t)(next - rest.start) + 3, rest.length) : rest.length;
        mock_send(&mock, memcpy(piece, rest.start, length));
        rest = slice_skip(rest, length);
    }
    mock.answers = ANSWERS_SIXEL;
    assert_true(mock_await(&mock, SIXEL_START));
    mock_send(&mock, "\033[0n");
    mock_press(&mock, "ect x123\n", "123");
    mock_press(&mock, "\f", "Around x123");
    assert_true(mock_await(&mock, "quit"));
    assert_int_equal(mock_count(&mock, "step 0"), 1);
}

TEST(a_receipt_in_two_pieces_is_not_taken_for_keys)
{
    begin((MockTerminal){100, 30, ANSWERS_SIXEL}, NULL);
    assert_true(mock_await(&mock, FRAME_END));
    settle();
    mock.holds_receipts = true;
    mock_press(&mock, " ", FRAME_END);
    mock_send(&mock, "\033[");
    mock_watch(&mock, 0.15);
    mock_send(&mock, "0n");
    mock.holds_receipts = false;
    settle();
    mock_press(&mock, "\f", "quit");
    assert_int_equal(mock_count(&mock, "step 1\033"), 1);
}

TEST(keys_that_look_like_the_start_of_a_reply_arrive)
{
    begin((MockTerminal){100, 30, ANSWERS_SIXEL}, NULL);
    mock_press(&mock, "?", "search");
    mock_press(&mock, "\033", SIXEL_START);
    mock_press(&mock, ":\033:select x77\n\f", "Around x77");
}

TEST(only_changed_pictures_are_sent)
{
    begin((MockTerminal){120, 40, ANSWERS_SIXEL}, NULL);
    assert_true(mock_await(&mock, FRAME_END));
    mock_press(&mock, ":select x2\n", FRAME_END);
    settle();
    mock_press(&mock, ":select x3\n", FRAME_END);
    assert_int_equal(mock_count(&mock, SIXEL_START), 1);
    settle();
    const size_t before = mock.seen.count;
    mock_watch(&mock, 0.3);
    assert_int_equal(mock.seen.count, before);
}

/* The lesson's text changes its height above a graph that stays where it is. */
TEST(text_is_never_scrolled_past_a_picture)
{
    begin((MockTerminal){80, 24, ANSWERS_SIXEL}, NULL);
    mock_press(&mock, ":lesson 11\n", "Whitening");
    settle();
    mock_press(&mock, ".", FRAME_END);
    for (const char *at = mock.seen.items; (at = strstr(at, "\033[")); at++)
        assert_null(strchr("rSTLM@P", at[2 + strspn(at + 2, "0123456789;")]));
}

TEST(frames_are_dropped_on_a_slow_line)
{
    begin((MockTerminal){100, 30, ANSWERS_SIXEL}, NULL);
    assert_true(mock_await(&mock, FRAME_END));
    settle();
    mock.holds_receipts = true;
    mock_send(&mock, ":speed 20\np");
    mock_watch(&mock, 0.6);
    assert_in_range(mock.receipts_held, 0, 2);
    const int frames = mock.frames;
    mock_catch_up(&mock);
    while (mock.frames < frames + 3)
        mock_press(&mock, "", FRAME_END);
}

TEST(pictures_are_removed_whenever_they_would_be_in_the_way)
{
    begin((MockTerminal){100, 30, ANSWERS_KITTY}, NULL);
    assert_true(mock_await(&mock, FRAME_END));
    mock_press(&mock, "?", "search");
    assert_int_equal(mock_count(&mock, "a=d,d=A"), 1);
    mock_press(&mock, "x", FRAME_END);
    mock_send(&mock, "");
    mock_resize(&mock, 90, 28);
    assert_true(mock_await(&mock, "a=d,d=A") && mock_await(&mock, "a=T"));
    settle();
    kill(mock.child, SIGTSTP);
    assert_true(mock_await(&mock, "a=d,d=A") && mock_await(&mock, "\033[?1049l"));
    kill(mock.child, SIGCONT);
    assert_true(mock_await(&mock, "a=T"));
    settle();
    kill(mock.child, SIGQUIT);
    assert_true(mock_await(&mock, "a=d,d=A"));
}

TEST(quitting_waits_for_the_receipts_and_clears_the_screen)
{
    begin((MockTerminal){100, 30, ANSWERS_SIXEL}, NULL);
    assert_true(mock_await(&mock, FRAME_END));
    settle();
    mock.holds_receipts = true;
    mock_press(&mock, " ", FRAME_END);
    mock_press(&mock, "q", CLEAR);
    mock_watch(&mock, 0.2);
    assert_int_equal(waitpid(mock.child, NULL, WNOHANG), 0);
    mock_catch_up(&mock);
    assert_true(mock_await(&mock, "\033[?1049l"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(each_terminal_gets_what_it_offers, close_mock),
        cmocka_unit_test_teardown(a_multiplexer_is_not_asked, close_mock),
        cmocka_unit_test_teardown(the_flag_overrides_the_terminal, close_mock),
        cmocka_unit_test_teardown(a_late_reply_is_not_taken_for_keys, close_mock),
        cmocka_unit_test_teardown(a_receipt_in_two_pieces_is_not_taken_for_keys, close_mock),
        cmocka_unit_test_teardown(keys_that_look_like_the_start_of_a_reply_arrive, close_mock),
        cmocka_unit_test_teardown(only_changed_pictures_are_sent, close_mock),
        cmocka_unit_test_teardown(text_is_never_scrolled_past_a_picture, close_mock),
        cmocka_unit_test_teardown(frames_are_dropped_on_a_slow_line, close_mock),
        cmocka_unit_test_teardown(pictures_are_removed_whenever_they_would_be_in_the_way,
                                  close_mock),
        cmocka_unit_test_teardown(quitting_waits_for_the_receipts_and_clears_the_screen,
                                  close_mock),
    };
    return cmocka_run_group_tests_name("terminal", tests, NULL, NULL);
}
