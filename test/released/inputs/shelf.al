module main()
  integer stock;
  initial: stock = 0;

  module Worker()
    boolean busy;
    initial: !busy;
    take: !busy and busy' and stock' = stock + 1;
    give: busy and !busy' and stock' = stock - 1;
    Worker: take | give;
  endmodule

  main: Worker() | Worker();

  spec: AG(stock <= 2);
  spec: AG(stock <= 1);
  spec: AG(EF(stock = 0));
endmodule
