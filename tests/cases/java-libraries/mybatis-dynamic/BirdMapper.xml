<?xml version="1.0" encoding="UTF-8"?>
<mapper namespace="reserve.BirdMapper">
  <sql id="sorted">
    ORDER BY ${order} <!-- expect: sqli -->
  </sql>
  <select id="search" resultType="string">
    SELECT name FROM ${table}
    <where><if test="page > 0">page = ${page}</if></where>
    <!-- ${order} -->
    <include refid="sorted"/>
  </select>
  <select id="byRings" resultType="string">
    SELECT name FROM birds WHERE ring IN
    <foreach collection="list" item="ring" open="(" separator="," close=")">#{ring}</foreach>
    OR old_ring IN
    <foreach collection="list" item="old" separator=",">'${old}'</foreach> <!-- expect: sqli -->
  </select>
</mapper>
