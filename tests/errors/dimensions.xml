<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[1][1][1][1][1][1][1][1][1]"> 1 </array> </variables>
<constraints>

</constraints>
</instance>
