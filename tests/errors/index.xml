<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<allDifferent> x[1..3] </allDifferent>
</constraints>
</instance>
