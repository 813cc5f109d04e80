<instance format="XCSP3" type="CSP">
<variables> <var id="s"> 0..+infinity </var> </variables>
<constraints>

</constraints>
</instance>
