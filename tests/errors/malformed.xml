<instance>
<variables>
</instance>
