<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..200 </array> </variables>
<constraints>
<intension> lt(mul(x[0],80),mul(x[1],x[2])) </intension>
</constraints>
</instance>
