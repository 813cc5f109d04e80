<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<allDifferent><list> x[0] </list><list> x[1] </list></allDifferent>
</constraints>
</instance>
