<instance format="XCSP3" type="CSP">
<variables> <var> 1 </var> </variables>
<constraints>

</constraints>
</instance>
