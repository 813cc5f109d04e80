#include "view/draw/embedding.h"

#include <math.h>
#include <string.h>

enum { STARTS = 6, ROUNDS = 60, FAR = 100 };

/* Turns `hops` into shortest-path lengths, by Floyd–Warshall. Nodes that no path joins get half the
 * longest path plus 2. */
static void count_hops(Embedding *graph)
{
    const int n = graph->count;
    int longest = 1;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            graph->hops[i][j] = i == j ? 0 : graph->hops[i][j] ? 1 : FAR;
    for (int via = 0; via < n; via++)
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                graph->hops[i][j] =
                    (uint8_t)MIN(graph->hops[i][j], graph->hops[i][via] + graph->hops[via][j]);
    for (int k = 0; k < n * n; k++)
        longest = MAX(longest, graph->hops[k / n][k % n] % FAR);
    for (int k = 0; k < n * n; k++)
        if (graph->hops[k / n][k % n] == FAR)
            graph->hops[k / n][k % n] = (uint8_t)(longest / 2 + 2);
}

/* One round of stress majorisation. Each other node j proposes the place at distance hops[i][j]
 * from itself, and node i moves to the mean of those places, weighted by 1/hops². Returns the
 * stress, Σ (distance − hops)² / hops². */
static double relax(const Embedding *graph, Point *places)
{
    double stress = 0;
    for (int i = 0; i < graph->count; i++) {
        Point sum = {0, 0};
        double weights = 0;
        for (int j = 0; j < graph->count; j++) {
            const double wanted = graph->hops[i][j];
            const Point away = {places[i].x - places[j].x, places[i].y - places[j].y};
            const double distance = sqrt(away.x * away.x + away.y * away.y) + 1e-9;
            const double weight = share(1, wanted * wanted);
            sum.x += weight * (places[j].x + away.x * wanted / distance);
            sum.y += weight * (places[j].y + away.y * wanted / distance);
            weights += weight;
            stress += weight * (distance - wanted) * (distance - wanted);
        }
        places[i] = (Point){share(sum.x, weights), share(sum.y, weights)};
    }
    return stress;
}

/* Rotates the layout so that its principal axis is horizontal. */
static void rotate_to_horizontal(const Embedding *graph, Point *places)
{
    double xx = 0;
    double xy = 0;
    for (int k = 0; k < graph->count * graph->count; k++) {
        const Point d = {places[k / graph->count].x - places[k % graph->count].x,
                         places[k / graph->count].y - places[k % graph->count].y};
        xx += d.x * d.x - d.y * d.y;
        xy += 2 * d.x * d.y;
    }
    const double angle = atan2(xy, xx) / 2;
    for (Point *at = places; at < places + graph->count; at++)
        *at = (Point){at->x * cos(angle) + at->y * sin(angle),
                      at->y * cos(angle) - at->x * sin(angle)};
}

static void normalise(Embedding *graph)
{
    Point *const places = graph->places;
    Range x = EMPTY_RANGE;
    Range y = EMPTY_RANGE;
    for (Point *at = places; at < places + graph->count; at++) {
        range_include(&x, at->x);
        range_include(&y, at->y);
    }
    const bool mirrors = places[0].x > (x.low + x.high) / 2; /* the first node goes to the left */
    for (Point *at = places; at < places + graph->count; at++)
        *at = (Point){0.5 + (mirrors ? -1 : 1) * (at->x - (x.low + x.high) / 2) /
                                larger(x.high - x.low, 1),
                      0.5 + (at->y - (y.low + y.high) / 2) / larger(y.high - y.low, 1)};
}

void embed(Embedding *graph)
{
    double least = INFINITY;
    count_hops(graph);
    for (int start = 1; start <= STARTS; start++) {
        Point places[MOST_NODES];
        double stress = 0;
        /* Each start takes its coordinates from the distances to two nodes that are far apart. The
         * sine and cosine keep nodes from coinciding. */
        const int first = (start * 7) % graph->count;
        int second = first;
        for (int k = 0; k < graph->count; k++)
            second = graph->hops[first][k] > graph->hops[first][second] ? k : second;
        for (int k = 0; k < graph->count; k++)
            places[k] = (Point){graph->hops[second][k] + 0.3 * cos(TURN * 0.618 * k * start),
                                graph->hops[first][k] * sin(TURN * 0.382 * k / start + start)};
        for (int round = 0; round < ROUNDS; round++)
            stress = relax(graph, places);
        if (stress < 0.999 * least) {
            least = stress;
            memcpy(graph->places, places, sizeof places);
        }
    }
    /* A screen is wide, so y is squeezed before each further round. That turns long branches
     * towards the horizontal. */
    rotate_to_horizontal(graph, graph->places);
    for (int round = 0; round < ROUNDS; round++) {
        for (int k = 0; k < graph->count; k++)
            graph->places[k].y *= 0.9;
        relax(graph, graph->places);
    }
    normalise(graph);
}
