// tandysim's commands. Each takes its own name as argv[0] and returns an exit status.
#ifndef COMMANDS_COMMANDS_H
#define COMMANDS_COMMANDS_H

int cmd_run(int argc, char **argv);
int cmd_check(int argc, char **argv);
int cmd_script(int argc, char **argv);
int cmd_pins(int argc, char **argv);

#endif
