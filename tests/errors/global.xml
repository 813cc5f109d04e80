<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<cumulative/>
</constraints>
</instance>
