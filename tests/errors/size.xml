<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="3"> 1 </array> </variables>
<constraints>

</constraints>
</instance>
