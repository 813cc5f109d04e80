<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<allDifferent><matrix> (x[0],x[1])(x[2]) </matrix></allDifferent>
</constraints>
</instance>
