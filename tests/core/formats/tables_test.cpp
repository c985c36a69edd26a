#include <catch_amalgamated.hpp>

#include "support/readings.hpp"

namespace joinlab::test {

TEST_CASE("A table reads the same however a program has saved it") {
  const std::string text = GENERATE(
      "Table,Column,Type\nP,u,int\n,v,text\nT,v,int\n,w,int",
      "Table;Column\nP;\n;u\n;v\n;\nT;v\n;w", "P,u\n,v\nT,v\n,w", "column,table\nu,P\nv,\nv,T\nw,",
      "column,table\nu,P\nv,P\n,T\nw,T", "table|column\nP|u\nP|v\nT|v\nT|w",
      "\"table\"|\"column\"\n\"P\"|\"u\"\n\"P\"|\"v\"\n\"T\"|\"v\"\n\"T\"|\"w\"", "u|v\nv|w",
      "table|columns\nP|u, v\nT|v, w",
      "table,column,remark\nP,u,\"two\nlines, and more\"\nP,v,\nT,v,\nT,w,",
      "table,columns\nP,\"u\nv\"\nT,\"v\nw\"",
      "  relation attribute\n0        P         u\n1        P         v\n2        T         v\n3   "
      "     T         w",
      "\"\",\"P\",\"T\"\n\"u\",1,NA\n\"v\",1,1\n\"w\",NA,1",
      "     P    T\nu  1.0  NaN\nv  1.0  1.0\nw  NaN  1.0",
      "edge  P  T\nnode\nu  1  0\nv  1  1\nw  0  1",
      ";P;T\nu;WAHR;FALSCH\nv;WAHR;WAHR\nw;FALSCH;WAHR", "|P|T\nu|1|0\nv|1|1\nw|0|1",
      ",P,T\nu,Y,N\nv,Y,Y\nw,N,Y", "name,P,T\nu,Y,N\nv,Y,Y\nw,N,Y", ",P,T\nu,✓,✗\nv,✓,✓\nw,✗,✓",
      ",P,T\nu,1.0e+00,0.0e+00\nv,1.0e+00,1.0e+00\nw,0.0e+00,1.0e+00");
  CAPTURE(text);
  CHECK(sets_in(text) == "u v|v w");
}

TEST_CASE("A matrix of Y and N with a faulty cell is refused by that cell") {
  CHECK_THROWS_WITH(read_hypergraph(",R,S,T\na,Y,N,Y\nb,Y,Y,N\nc,N,Y,maybe"),
                    Catch::Matchers::ContainsSubstring("“maybe”"));
}

TEST_CASE("Vertices named x, y and n do not make a list a matrix") {
  CHECK(sets_in("a,b,c\nd,n,x\ne,y,n") == "a b c|d n x|e n y");
}

TEST_CASE("Under JoinLab's own header, an empty first cell is a vertex in no hyperedge") {
  const NamedHypergraph named = read_hypergraph("edge,node\nP,u\n,w").hypergraph;
  CHECK((sets_spelled(named) == "u" && named.graph.vertex_count() == 2));
}

TEST_CASE("A bare matrix reads the same however a program has printed it") {
  const std::string text =
      GENERATE("1.00e+00 0.00e+00\n1.00e+00 1.00e+00", "1.0E+00,0.0E+00\n1.0E+00,1.0E+00",
               "array([[1., 0.],\n  [1., 1.]], dtype=float32)", "A = [1 0; 1 1]",
               "     [,1] [,2]\n[1,]    1    0\n[2,]    1    1");
  CAPTURE(text);
  CHECK(sets_in(text) == "v1 v2|v2");
}

TEST_CASE("A square symmetric matrix offers the graph as its other reading") {
  const auto [text, edges] = GENERATE(table<std::string, std::string>({
      {",u,v,w\nu,0,1,0\nv,1,0,1\nw,0,1,0", "u v|v w"},
      {"0 1 0\n1 0 1\n0 1 0", "v1 v2|v2 v3"},
      {"%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n", "1 2|2 3"},
  }));
  CAPTURE(text);
  CHECK(read_hypergraph(text).other == Interpretation{Format::edges});
  CHECK(sets_spelled(read_hypergraph(text, Format::edges).hypergraph) == edges);
}

}  // namespace joinlab::test
