<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[99999][99999]"> 1 </array> </variables>
<constraints>

</constraints>
</instance>
