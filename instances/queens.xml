<!-- Six queens on a chessboard, none attacking another: four solutions, each a cluster by itself.
     q1 is the column of the queen in row 1. -->
<instance format="XCSP3" type="CSP">
  <variables>
    <var id="q1"> 1..6 </var>
    <var id="q2"> 1..6 </var>
    <var id="q3"> 1..6 </var>
    <var id="q4"> 1..6 </var>
    <var id="q5"> 1..6 </var>
    <var id="q6"> 1..6 </var>
  </variables>
  <constraints>
    <intension> and(ne(q1,q2),ne(dist(q1,q2),1)) </intension>
    <intension> and(ne(q1,q3),ne(dist(q1,q3),2)) </intension>
    <intension> and(ne(q1,q4),ne(dist(q1,q4),3)) </intension>
    <intension> and(ne(q1,q5),ne(dist(q1,q5),4)) </intension>
    <intension> and(ne(q1,q6),ne(dist(q1,q6),5)) </intension>
    <intension> and(ne(q2,q3),ne(dist(q2,q3),1)) </intension>
    <intension> and(ne(q2,q4),ne(dist(q2,q4),2)) </intension>
    <intension> and(ne(q2,q5),ne(dist(q2,q5),3)) </intension>
    <intension> and(ne(q2,q6),ne(dist(q2,q6),4)) </intension>
    <intension> and(ne(q3,q4),ne(dist(q3,q4),1)) </intension>
    <intension> and(ne(q3,q5),ne(dist(q3,q5),2)) </intension>
    <intension> and(ne(q3,q6),ne(dist(q3,q6),3)) </intension>
    <intension> and(ne(q4,q5),ne(dist(q4,q5),1)) </intension>
    <intension> and(ne(q4,q6),ne(dist(q4,q6),2)) </intension>
    <intension> and(ne(q5,q6),ne(dist(q5,q6),1)) </intension>
  </constraints>
</instance>
