<?xml version="1.0" encoding="UTF-8"?>
<instance>
<presentation format="XCSP 2.1"/>
<domains><domain name="D">1..3 5</domain></domains>
<variables>
<variable name="A" domain="D"/>
<variable name="B" domain="D"/>
<variable name="C" domain="D"/>
</variables>
<relations><relation name="R" arity="2" semantics="conflicts">1 2|2 3</relation></relations>
<predicates>
<predicate name="P">
<parameters>int X int Y int Z</parameters>
<expression><functional>le(add(X,Z),Y)</functional></expression>
</predicate>
</predicates>
<constraints>
<constraint name="C0" scope="A B" reference="R"/>
<constraint name="C1" scope="B C" reference="P"><parameters>B C 1</parameters></constraint>
<constraint name="C2" scope="A B C" reference="global:allDifferent"/>
</constraints>
</instance>
