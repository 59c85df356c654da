// tandyctl's commands (docs/tandyctl.md). Each returns an exit status.
#ifndef TANDYCTL_COMMANDS_H
#define TANDYCTL_COMMANDS_H

int cmd_list(int argc, char **argv);
int cmd_flash(int argc, char **argv);
int cmd_rom(int argc, char **argv);
int cmd_disk(int argc, char **argv);
int cmd_eject(int argc, char **argv);
int cmd_eeprom(int argc, char **argv);
int cmd_type(int argc, char **argv);
int cmd_screenshot(int argc, char **argv);
int cmd_reset(int argc, char **argv);
int cmd_status(int argc, char **argv);

#endif
