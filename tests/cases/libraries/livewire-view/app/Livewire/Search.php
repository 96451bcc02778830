<?php
namespace App\Livewire;

use Illuminate\Support\Facades\DB;
use Livewire\Attributes\Locked;
use Livewire\Component;

class Search extends Component
{
    public $words = '';
    public $limit = 10;
    #[Locked]
    public $table = 'posts';

    public function remove($id)
    {
        $this->validate(['limit' => 'required|integer']);
        DB::delete("DELETE FROM $this->table LIMIT $this->limit");
        DB::delete("DELETE FROM posts WHERE id = $id"); // expect: sqli
    }

    public function render()
    {
        return view('livewire.search');
    }
}
