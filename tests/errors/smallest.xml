<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<intension> lt(mul(-2,pow(2,62)),x[0]) </intension>
</constraints>
</instance>
