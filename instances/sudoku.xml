<!-- A 4 by 4 Sudoku with four clues: each row, column and quarter holds 1 to 4.
     Rows are a to d, so b3 is the third cell of the second row. -->
<instance format="XCSP3" type="CSP">
  <variables>
    <var id="a1"> 1..4 </var>
    <var id="a2"> 1..4 </var>
    <var id="a3"> 1..4 </var>
    <var id="a4"> 1..4 </var>
    <var id="b1"> 1..4 </var>
    <var id="b2"> 1..4 </var>
    <var id="b3"> 1..4 </var>
    <var id="b4"> 1..4 </var>
    <var id="c1"> 1..4 </var>
    <var id="c2"> 1..4 </var>
    <var id="c3"> 1..4 </var>
    <var id="c4"> 1..4 </var>
    <var id="d1"> 1..4 </var>
    <var id="d2"> 1..4 </var>
    <var id="d3"> 1..4 </var>
    <var id="d4"> 1..4 </var>
  </variables>
  <constraints>
    <allDifferent> a1 a2 a3 a4 </allDifferent>
    <allDifferent> b1 b2 b3 b4 </allDifferent>
    <allDifferent> c1 c2 c3 c4 </allDifferent>
    <allDifferent> d1 d2 d3 d4 </allDifferent>
    <allDifferent> a1 b1 c1 d1 </allDifferent>
    <allDifferent> a2 b2 c2 d2 </allDifferent>
    <allDifferent> a3 b3 c3 d3 </allDifferent>
    <allDifferent> a4 b4 c4 d4 </allDifferent>
    <allDifferent> a1 a2 b1 b2 </allDifferent>
    <allDifferent> a3 a4 b3 b4 </allDifferent>
    <allDifferent> c1 c2 d1 d2 </allDifferent>
    <allDifferent> c3 c4 d3 d4 </allDifferent>
    <intension> eq(a1,1) </intension>
    <intension> eq(b3,2) </intension>
    <intension> eq(c2,3) </intension>
    <intension> eq(d4,4) </intension>
  </constraints>
</instance>
