<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..100 </array> </variables>
<constraints>
<intension> eq(x[0],mul(x[1],x[2])) </intension>
</constraints>
</instance>
