<instance format="XCSP3" type="CSP">
<variables> <var id="s"> 1 </var><var id="s"> 2 </var> </variables>
<constraints>

</constraints>
</instance>
