// Types and constants of the 8086. microcode/README.md gives the meaning of the microprogram's
// fields, and the assembler takes their layout and codes from this file.
package i8086_pkg;

  // ---- Pins ----

  typedef enum logic [2:0] {
    StatusInta, StatusIoRead, StatusIoWrite, StatusHalt,
    StatusFetch, StatusMemRead, StatusMemWrite, StatusPassive
  } status_e;

  typedef enum logic [1:0] {QsNone, QsFirst, QsEmptied, QsSubsequent} queue_status_e;

  typedef enum logic [2:0] {Ti, T1, T2, T3, T4, Tw} tstate_e;

  // ---- The instruction set ----

  typedef enum int {
    Cf = 0, Pf = 2, Af = 4, Zf = 6, Sf = 7, Tf = 8, If = 9, Df = 10, Of = 11
  } flag_e;

  typedef enum logic [1:0] {SegEs, SegCs, SegSs, SegDs} segment_e;

  typedef enum logic [1:0] {ModPlain, ModDisp8, ModDisp16, ModRegister} mod_e;

  typedef enum logic [2:0] {RmBxSi, RmBxDi, RmBpSi, RmBpDi, RmSi, RmDi, RmBp, RmBx} rm_e;

  // ---- The microprogram ----

  // Before OpdMdr these number the register file, the first twelve as instructions do.
  typedef enum logic [4:0] {
    OpdAx, OpdCx, OpdDx, OpdBx, OpdSp, OpdBp, OpdSi, OpdDi, OpdEs, OpdCs, OpdSs, OpdDs,
    OpdTa, OpdTb, OpdTc, OpdMar, OpdMdr, OpdFlags, OpdIp, OpdCount, OpdZero, OpdConstant,
    OpdQueue, OpdReg, OpdRm, OpdSeg, OpdAcc, OpdHigh, OpdBase, OpdIndex, OpdStride, OpdTopBit
  } operand_e;

  typedef enum logic [4:0] {
    OpAdd, OpOr, OpAdc, OpSbb, OpAnd, OpSub, OpXor, OpCmp,
    OpRol, OpRor, OpRcl, OpRcr, OpShl, OpShr, OpOnes, OpSar,
    OpInc, OpDec, OpNot, OpNeg, OpDaa, OpDas, OpAaa, OpAas,
    OpTest, OpMove, OpJoin, OpWiden, OpExchange, OpForm
  } op_e;

  typedef enum logic [1:0] {ModePlain, ModeStatus, ModeCf, ModeFlags} mode_e;

  // From DoRead on, these run a bus cycle.
  typedef enum logic [2:0] {
    DoNone, DoFlip, DoSuspend, DoSleep, DoRead, DoWrite, DoAcknowledge, DoHalt
  } action_e;

  typedef enum logic [2:0] {SpaceData, SpaceExtra, SpaceStack, SpaceVector, SpaceIo} space_e;

  typedef enum logic [2:0] {
    FlowNext, FlowOnly, FlowGoto, FlowCall, FlowReturn, FlowEnd, FlowGotoOrEnd, FlowRepeat
  } flow_e;

  typedef enum logic [4:0] {
    IfAlways, IfMemory, IfLoads, IfStores, IfDisplaced, IfLongDisplacement, IfLongImmediate,
    IfSigned, IfTaken, IfZMatches, IfCxZero, IfCarry, IfZero, IfNegative, IfMinus, IfMore,
    IfRep, IfRepMatches, IfPending, IfBusy
  } condition_e;

  typedef struct packed {
    logic [2:0]  idle;       // clocks that pass before the step acts
    logic [4:0]  dest;
    logic [4:0]  op;
    logic [1:0]  mode;
    logic [4:0]  left;
    logic [4:0]  right;
    logic [12:0] constant;   // signed
    logic [2:0]  action;
    logic [2:0]  space;
    logic [2:0]  flow;
    logic [4:0]  condition;
    logic        invert;
    logic [8:0]  target;
  } step_t;

  // ---- The decoder ----

  typedef enum logic [1:0] {PrefixNone, PrefixSegment, PrefixRepeat, PrefixLock} prefix_e;

  typedef enum logic [1:0] {ShadowNone, ShadowIntr, ShadowAll} shadow_e;

  typedef struct packed {
    logic [8:0] entry;
    logic [4:0] op;
    logic       modrm;
    logic       loads;
    logic       late;
    logic       word;
    logic       long_immediate;
    logic [1:0] prefix;
    logic [1:0] shadow;
  } form_t;

  // The instruction that is running, with its prefixes.
  typedef struct packed {
    logic [3:0] test;            // the low bits of the opcode
    logic [1:0] mod;
    logic [2:0] regn;
    logic [2:0] rm;
    logic [4:0] op;
    logic       loads;
    logic       word;
    logic       long_immediate;
    logic [1:0] segment;         // for data
    logic       rep;
    logic       rep_while_zero;
  } instruction_t;

  function automatic logic discards(logic [4:0] op);
    discards = op == i8086_pkg::OpCmp || op == i8086_pkg::OpTest;
  endfunction

endpackage
