<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[500]"> 1..1000 </array> </variables>
<constraints>
<slide><list> x[] </list><intension> lt(%0,%1) </intension></slide>
</constraints>
</instance>
