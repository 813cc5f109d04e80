<instance format="XCSP3" type="CSP">
<variables> <array id="x" size="[3]"> 0..2 </array> </variables>
<constraints>
<extension><list> x[0] x[1] </list><supports> (0,a) </supports></extension>
</constraints>
</instance>
