<?php
namespace App\Http\Requests;

use Illuminate\Foundation\Http\FormRequest;

class NoteRequest extends FormRequest {
    public function note() {
        return $this->get('note');
    }
}
