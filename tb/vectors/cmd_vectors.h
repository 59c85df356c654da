// `tandysim vectors`: checks the CPU against traces captured from a real 8086.
#ifndef VECTORS_CMD_VECTORS_H
#define VECTORS_CMD_VECTORS_H

// argv[0] is "vectors". Returns a status_t.
int cmd_vectors(int argc, char **argv);

#endif
