<!DOCTYPE instance SYSTEM "other.dtd">
<instance>&e;</instance>
