/* Runs a machine such as 1RB1LB_1LA1RZ on a blank tape of fixed size, by a table and with no checks. */
#include <stdio.h>
#include <string.h>
#include <time.h>

static unsigned char tape[1 << 20];
static struct { int write, shift, next; } table[26][2];

int main(int argc, char **argv) {
  if (argc < 2) return 1;
  for (size_t state = 0; 7 * state < strlen(argv[1]); state++) {
    for (int read = 0; read < 2; read++) {
      const char *move = argv[1] + 7 * state + 3 * read;
      table[state][read].write = move[0] - '0';
      table[state][read].shift = move[1] == 'R' ? 1 : -1;
      table[state][read].next = move[2] - 'A';
    }
  }
  struct timespec from, to;
  clock_gettime(CLOCK_MONOTONIC, &from);
  long steps = 0, head = sizeof tape / 2;
  for (int state = 0; state != 'Z' - 'A'; steps++) {
    int read = tape[head];
    tape[head] = table[state][read].write;
    head += table[state][read].shift;
    state = table[state][read].next;
  }
  clock_gettime(CLOCK_MONOTONIC, &to);
  double ms = (to.tv_sec - from.tv_sec) * 1e3 + (to.tv_nsec - from.tv_nsec) / 1e6;
  printf("{\"ms\": %f, \"answer\": {\"steps\": %ld}}\n", ms, steps);
  return 0;
}
