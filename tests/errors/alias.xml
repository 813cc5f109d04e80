<instance format="XCSP3" type="CSP">
<variables> <var id="s" as="t"/> </variables>
<constraints>

</constraints>
</instance>
