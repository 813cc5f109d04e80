<instance>
<domains><domain name="D">1..2</domain></domains>
<variables><variable name="A" domain="D"/><variable name="B" domain="D"/></variables>
<predicates><predicate name="P"><parameters>int X int Y</parameters><expression><infix>X != Y</infix></expression></predicate></predicates>
<constraints><constraint scope="A B" reference="P"/></constraints>
</instance>
