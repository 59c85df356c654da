// The 8259A's command marks and its priority resolver. A set of levels has a bit for each.
package i8259_pkg;

  // With A0 low, these bits tell ICW1 and OCW3 from OCW2.
  localparam int Icw1Mark = 4, Ocw3Mark = 3;

  // The level of highest priority, as a set. Priority falls from `top` to 7, and on from 0.
  function automatic logic [7:0] highest(logic [7:0] levels, logic [2:0] top);
    logic [7:0] first;
    first = levels & (8'hFF << top);
    if (first == '0) first = levels;
    highest = first & -first;
  endfunction

  // The number of the one level in a set. An empty set gives 7, the level of a spurious interrupt.
  function automatic logic [2:0] number(logic [7:0] level);
    number = ~{|(level & 8'h0F), |(level & 8'h33), |(level & 8'h55)};
  endfunction

endpackage
