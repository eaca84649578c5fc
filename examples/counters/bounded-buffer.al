// Bounded buffer
// One proof covers every size.
module main()
  parameterized integer size;
  integer produced, consumed, free;
  restrict: size >= 1;
  initial: produced = 0 and consumed = 0
    and free = size;

  put: free > 0 and free' = free - 1
    and produced' = produced + 1;
  get: free < size and free' = free + 1
    and consumed' = consumed + 1;
  main: put | get;

  spec: AG(consumed <= produced
    and produced - consumed <= size);
  spec: AG(EF(produced = consumed));
  spec: AG(produced - consumed < 40);
endmodule
