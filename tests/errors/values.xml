<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<instantiation><list> x[] </list><values> 0 1 </values></instantiation>
</constraints>
</instance>
