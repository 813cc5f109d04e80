<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<intension> gt(pow(add(x[0],9),99),0) </intension>
</constraints>
</instance>
