/* Usage: flint P N. Prints the seconds that FLINT takes on one thread for a product and for an echelon form. */
#include <flint/nmod_mat.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void fill(nmod_mat_t matrix, flint_rand_t state) {
  for (slong i = 0; i < matrix->r; i++)
    for (slong j = 0; j < matrix->c; j++) nmod_mat_entry(matrix, i, j) = n_randint(state, matrix->mod.n);
}

int main(int count, char **words) {
  if (count != 3) return 2;
  ulong p = strtoul(words[1], NULL, 10);
  slong n = atol(words[2]);
  flint_rand_t state;
  nmod_mat_t A, B, C;
  flint_set_num_threads(1);
  flint_randinit(state);
  nmod_mat_init(A, n, n, p);
  nmod_mat_init(B, n, n, p);
  nmod_mat_init(C, n, n, p);
  fill(A, state);
  fill(B, state);

  clock_t start = clock();
  nmod_mat_mul(C, A, B);
  clock_t middle = clock();
  nmod_mat_rref(A);
  printf("%f %f\n", (double)(middle - start) / CLOCKS_PER_SEC, (double)(clock() - middle) / CLOCKS_PER_SEC);
  return 0;
}
