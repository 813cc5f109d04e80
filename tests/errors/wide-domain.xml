<instance format="XCSP3" type="CSP">
<variables> <var id="s"> 0..99999 </var> </variables>
<constraints>

</constraints>
</instance>
