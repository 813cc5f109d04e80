<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<sum><list> x[] </list><condition> eq 3 </condition></sum>
</constraints>
</instance>
