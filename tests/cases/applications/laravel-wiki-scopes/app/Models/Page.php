<?php
namespace App\Models;

use Illuminate\Database\Eloquent\Model;

class Page extends Model
{
    public function scopeTagged($query, $tag)
    {
        return $query->whereRaw("FIND_IN_SET('$tag', tags)"); // expect: sqli
    }

    public function scopeWrittenBy($query, $author)
    {
        return $query->whereRaw('FIND_IN_SET(?, authors)', [$author]);
    }
}
