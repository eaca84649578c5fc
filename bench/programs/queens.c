/* N-Queens with BuDDy, call for call as in queens.ts. Arguments: N, table nodes, cache entries. */
#include <bdd.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

static int size;

static int attacks(int from, int to) {
  int rows = abs(from / size - to / size);
  int columns = abs(from % size - to % size);
  return from != to && (rows == 0 || columns == 0 || rows == columns);
}

static void assign(BDD *target, BDD value) {
  bdd_addref(value);
  bdd_delref(*target);
  *target = value;
}

int main(int count, char **arguments) {
  if (count != 4) return 2;
  size = atoi(arguments[1]);
  clock_t started = clock();
  bdd_init(atoi(arguments[2]), atoi(arguments[3]));
  bdd_setmaxincrease(1 << 26);
  bdd_gbc_hook(NULL);
  bdd_setvarnum(size * size);

  BDD board = bddtrue;
  for (int row = 0; row < size; row++) {
    BDD occupied = bddfalse;
    for (int column = 0; column < size; column++) {
      assign(&occupied, bdd_or(occupied, bdd_ithvar(row * size + column)));
    }
    assign(&board, bdd_and(board, occupied));
    bdd_delref(occupied);
  }
  for (int square = 0; square < size * size; square++) {
    BDD safe = bddtrue;
    for (int other = size * size - 1; other >= 0; other--) {
      if (attacks(square, other)) assign(&safe, bdd_and(safe, bdd_nithvar(other)));
    }
    assign(&safe, bdd_imp(bdd_ithvar(square), safe));
    assign(&board, bdd_and(board, safe));
    bdd_delref(safe);
  }
  double solutions = bdd_satcount(board);
  int nodes = bdd_nodecount(board) + 2;

  double seconds = (double)(clock() - started) / CLOCKS_PER_SEC;
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  usage.ru_maxrss /= 1024;
#endif
  printf("{\"seconds\": %f, \"megabytes\": %ld, \"answer\": \"%.0f solutions, %d nodes\"}\n", seconds,
         usage.ru_maxrss / 1024, solutions, nodes);
  return 0;
}
